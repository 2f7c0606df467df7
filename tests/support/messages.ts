import { describe, loadMessages } from '../../src/app/text/messages.ts'

await loadMessages(['en'])

globalThis.describeProblem = describe
