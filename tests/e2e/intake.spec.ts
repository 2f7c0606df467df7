import { rss } from '../support/feeds.ts'
import { expect, test } from './support/fixtures.ts'
import { isStored, relaunchKeepingNothing } from './support/storage.ts'

const DAY = 86_400_000

test('a cut-off reply removes nothing, and an edit in it keeps its marks', async ({
  app,
  page,
  publisher,
}) => {
  await app.subscribe(publisher.serve('b.test/feed', rss('Hills', ['Sheep', 'Walls'])))
  await app.open('Walls')
  publisher.serve('b.test/feed', rss('Hills', ['Sheep']))
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', ['Tides', 'Ferries', 'Gulls'])))
  // Old and read, this one would be cleared away if it were taken to have left the feed.
  await app.open('Gulls')
  await app.open('Tides')
  await app.button('Star').click()
  await expect(app.button('Star')).toHaveAttribute('aria-pressed', 'true')

  const whole = rss('Harbour', [{ title: 'Tides', html: 'Corrected.' }, 'Ferries', 'Gulls'])
  publisher.serve('a.test/feed', whole.slice(0, whole.indexOf('text of Ferries')))
  await app.refresh()
  await app.page.reload()
  await expect(app.article).toContainText('Corrected.')
  await expect(app.button('Star')).toHaveAttribute('aria-pressed', 'true')
  await relaunchKeepingNothing(app)
  // This one did leave its feed, and shows that retention has run.
  await expect.poll(() => isStored(page, 'text of Walls'), { timeout: 30_000 }).toBe(false)
  await app.link('Harbour').click()
  await expect(app.headlines).toHaveText(['Tides', 'Ferries', 'Gulls'])
  await expect(app.unreadDot('Tides')).toBeHidden()
})

test('a future date does not pin an article to the top', async ({ app, publisher }) => {
  const future = { title: 'Future', date: Date.now() + 900 * DAY }
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', [future])))
  // Feeds give whole seconds, so the next story has to come in a later one.
  await app.page.waitForTimeout(2000)
  publisher.serve('a.test/feed', rss('Harbour', [future, { title: 'Later', date: Date.now() }]))
  await app.refresh()
  await app.page.reload()
  await expect(app.headlines).toHaveText(['Later', 'Future'])
})
