import { loadMessages } from '../../src/app/text/messages.ts'

await loadMessages(['en'])
