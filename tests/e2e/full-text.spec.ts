import { rss } from '../support/feeds.ts'
import { expect, test } from './support/fixtures.ts'

const PROSE =
  '<p>The harbour master walked the length of the quay, counting the boats, and found that one was missing again.</p>'.repeat(
    8,
  )
const storyPage = (word) => ({
  type: 'text/html; charset=windows-1252',
  body: Buffer.from(
    `<html><body><nav><a href="/">Site menu</a></nav><article><h1>Title</h1>${PROSE}<p>Café ${word}, and <a href="more" onclick="window.ran = 1">more</a>.</p>
    <script>window.ran = 1</script></article><footer>Site footer</footer></body></html>`,
    'latin1',
  ),
})
const teaser = (publisher, title, page) => ({
  title,
  html: 'Only a teaser.',
  link: publisher.serve(`a.test/posts/${title}`, page),
})

test('a key fetches the full text, which is clean, searchable, kept through an edit and there offline', async ({
  app,
  page,
  context,
  publisher,
}) => {
  const item = teaser(publisher, 'Boats', storyPage('zephyr'))
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', [item])))
  await app.open('Boats')
  await page.keyboard.press('f')
  await expect(app.article).toContainText('Café zephyr')
  await expect(app.article).not.toContainText('Site menu')
  await expect(app.article.getByRole('link', { name: 'more' })).toHaveAttribute(
    'href',
    publisher.address('a.test/posts/more'),
  )
  await expect(app.article.locator('script, [onclick]')).toHaveCount(0)
  await app.button('Show the feed’s version').click()
  await expect(app.article.locator('.prose')).toHaveText('Only a teaser.')

  publisher.serve('a.test/feed', rss('Harbour', [{ ...item, html: 'Another teaser.' }]))
  await app.refresh()
  await app.offlineReady()
  await context.setOffline(true)
  await page.reload()
  await page.getByRole('searchbox').fill('zephyr')
  await expect(app.heading).toHaveText('Search')
  await app.open('Boats')
  await expect(app.article.locator('mark')).toHaveText('zephyr')
})

test('a feed can ask for it always, also for stories never opened', async ({ app, page, publisher }) => {
  await app.subscribe(
    publisher.serve('a.test/feed', rss('Harbour', [teaser(publisher, 'Boats', storyPage('zephyr'))])),
  )
  await app.choose('View options', 'Feed details')
  await page.getByLabel('Always fetch the full text').check()
  publisher.serve('a.test/feed', rss('Harbour', [teaser(publisher, 'Nets', storyPage('zenith'))]))
  await app.refresh()
  await expect(async () => {
    await app.go('#/all')
    await app.go('#/search/ze')
    await expect(app.rows).toHaveCount(2, { timeout: 1000 })
  }).toPass()
  expect(publisher.requestsFor('a.test/posts/Boats')).toHaveLength(1)
})

test('a failure keeps the teaser and says why', async ({ app, publisher }) => {
  const cases = {
    Blocked: [{ ...storyPage('x'), cors: false }, 'companion extension'],
    Missing: [{ status: 404 }, 'HTTP 404'],
    Bare: [{ type: 'text/html', body: '<p>Log in</p>' }, 'no more text than the feed'],
    File: [{ type: 'application/pdf', body: '%PDF' }, 'not a web page'],
  }
  await app.subscribe(
    publisher.serve(
      'a.test/feed',
      rss(
        'Harbour',
        Object.entries(cases).map(([title, [page]]) => teaser(publisher, title, page)),
      ),
    ),
  )
  for (const [title, [, reason]] of Object.entries(cases)) {
    await app.open(title)
    await expect(app.article.getByRole('alert')).toBeHidden()
    await app.button('Full text').click()
    await expect(app.article.getByRole('alert')).toContainText(reason)
    await expect(app.article.locator('.prose')).toHaveText('Only a teaser.')
  }
})

test('a consent page is refused, a second try gets the story, and the feed’s picture stays', async ({
  app,
  publisher,
}) => {
  const body =
    '<p>We and our partners store cookies for personalised ads. Accept, or withdraw your consent.</p>'
  const item = teaser(publisher, 'Boats', { type: 'text/html', body })
  const drawing = { type: 'image/svg+xml', body: '<svg xmlns="http://www.w3.org/2000/svg"/>' }
  item.html += `<img src="${publisher.serve('a.test/quay.svg', drawing)}" alt="The quay">`
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', [item])))
  await app.open('Boats')
  await app.button('Full text').click()
  await expect(app.article.getByRole('alert')).toContainText('consent to cookies')
  await expect(app.article.locator('.prose')).toContainText('Only a teaser.')
  for (const [button, word] of [
    ['Try again', 'zephyr'],
    ['Fetch again', 'zenith'],
  ]) {
    publisher.serve('a.test/posts/Boats', storyPage(word))
    await app.button(button).click()
    await expect(app.article).toContainText(word)
  }
  await expect(app.article.getByAltText('The quay')).toHaveCount(1)
})

test('a page saved as a link takes its title with its text, and a paywall gets a warning', async ({
  app,
  page,
  publisher,
}) => {
  const body = `<title>On knots</title><article>${PROSE}<p>Subscribe to keep reading.</p></article>`
  const save = async (place, cors) => {
    await page.keyboard.press('w')
    await page.getByLabel('Page address').fill(publisher.serve(place, { body, type: 'text/html', cors }))
    await app.button('Save').click()
  }
  await save('a.test/knots', false)
  await app.button('Save only the link').click()
  await expect(app.heading).toHaveText('Read later')
  await app.rows.filter({ hasText: '/knots' }).click()
  publisher.serve('a.test/knots', { body, type: 'text/html' })
  await app.button('Full text').click()
  await expect(app.article).toContainText('This may be only the start')
  await expect(app.article.getByRole('heading', { level: 2 })).toHaveText('On knots')
  await save('b.test/knots', true)
  await expect(app.notices).toContainText('perhaps only its start')
})
