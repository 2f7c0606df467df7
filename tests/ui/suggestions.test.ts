import { screen, within } from '@testing-library/svelte'
import user from '@testing-library/user-event'
import { expect, it } from 'vitest'
import AddFeed from '../../src/ui/add/AddFeed.svelte'
import { startApp } from './start-app.ts'

HTMLDialogElement.prototype.showModal = function () {
  this.open = true
}
HTMLDialogElement.prototype.close = () => {}

async function type(text, extension = 'absent') {
  const { app, show } = await startApp(() => {})
  app.extension = extension
  show(AddFeed)
  const field = screen.getByRole('textbox', { name: 'Feed or site address' })
  await user.type(field, text)
  return field
}

const rows = async () =>
  within(await screen.findByRole('list', { name: 'Suggestions' }, { timeout: 30_000 })).getAllByRole('button')

it('takes Enter on a subject to its suggestions, and a choice to that feed’s address', async () => {
  const field = await type('cooking{Enter}')
  const [first] = await rows()
  await expect.poll(() => document.activeElement).toBe(first)
  await user.keyboard('{ArrowDown}{Enter}')
  expect(field.value).toBe('https://www.budgetbytes.com/feed/')
  expect((await screen.findByRole('alert')).textContent).toContain('offline')
  expect(screen.queryByRole('list', { name: 'Suggestions' })).toBeNull()
})

it.each([
  ['absent', true],
  ['ready', false],
])('with the extension %s, says what a closed feed needs: %s', async (extension, says) => {
  await type('New York Times', extension)
  const { textContent } = (await rows())[0]
  expect(textContent).toContain('The New York Times')
  expect(textContent.includes('Probably needs')).toBe(says)
})

it('says what to do when it has nothing', async () => {
  await type('Harbour Gazette')
  await screen.findByText(/^No suggestions/)
})
