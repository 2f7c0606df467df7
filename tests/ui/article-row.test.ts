import { screen, waitFor } from '@testing-library/svelte'
import user from '@testing-library/user-event'
import { expect, it } from 'vitest'
import ArticleRow from '../../src/ui/list/ArticleRow.svelte'
import { startApp } from './start-app.ts'

async function showRow(item) {
  const { app, show } = await startApp(({ publish }) => publish('Harbour', [item]))
  await app.list.see(0, 0)
  show(ArticleRow, { id: app.list.ids[0], index: 0, tabbable: true })
  return app
}

it('shows headline, excerpt, feed and unread state, with the headline as a tooltip', async () => {
  await showRow({ title: 'Tides', html: '<p>High <b>water</b></p>' })
  expect(screen.getByTitle('Tides').textContent).toBe('Tides')
  expect(screen.getByRole('link').textContent).toMatch(/High water\s*Harbour/)
  expect(screen.queryByRole('img', { name: 'Unread' })).not.toBeNull()
})

it('opens its story and marks it read when chosen', async () => {
  const app = await showRow('Tides')
  await user.click(screen.getByRole('link'))
  await waitFor(() => expect(screen.queryByRole('img', { name: 'Unread' })).toBeNull())
  expect(app.story.article.title).toBe('Tides')
  expect(screen.getByRole('link').getAttribute('aria-current')).toBe('true')
})

it('heads a post without a title with its opening words', async () => {
  await showRow({
    guid: 'a',
    html: 'The fog lifted at noon and the first of the boats went out past the light at last.',
  })
  expect(screen.getByTitle(/^The fog/).textContent).toBe(
    'The fog lifted at noon and the first of the boats went out past…',
  )
})

it('shows markup in a text as text', async () => {
  await showRow({ title: 'Tides', html: 'Use &lt;img src=x&gt; here' })
  expect(screen.getByRole('link').textContent).toContain('Use <img src=x> here')
})
