import { expect, it } from 'vitest'
import { run } from '../../scripts/command.js'

it('shows what a quiet program printed when it fails', () => {
  const script = 'console.error("No room", "left"); process.exit(1)'
  expect(() => run(process.execPath, ['-e', script], { stdio: 'pipe' })).toThrow(/^No room left\nFailed: /)
})
