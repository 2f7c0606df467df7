import { rss } from '../support/feeds.ts'
import { expect, test } from './support/fixtures.ts'

const FEED = rss('Harbour', ['Tides', 'Ferries'])

const FAILURES = {
  'a 404': [{ status: 404 }, /was not found \(HTTP 404\)/],
  'a 401': [{ status: 401 }, /asks for a password/],
  'a 403': [{ status: 403 }, /refused access/],
  'a 410': [{ status: 410 }, /gone for good/],
  'a 429': [{ status: 429 }, /too many requests/],
  'a 503': [{ status: 503 }, /server error \(HTTP 503\)/],
  'a web page': [
    { body: '<!doctype html><html><body><p>Hello</p></body></html>', type: 'text/html' },
    /web page/,
  ],
  'an empty reply': [{ body: '' }, /empty/],
  'a site without CORS': [{ body: FEED, cors: false }, /does not let other sites’ pages read it/],
  'a site with a resource policy': [
    { body: FEED, cors: false, headers: { 'Cross-Origin-Resource-Policy': 'same-origin' } },
    /is up, but does not let/,
  ],
  'a dead server': [{ handle: (request) => request.socket.destroy() }, /could not be reached/],
  'a huge reply': [
    {
      handle: (_, response) => response.writeHead(200, { 'Content-Length': 2 ** 27 }).write(' '.repeat(2048)),
    },
    /too large/,
  ],
}

for (const [name, [page, message]] of Object.entries(FAILURES)) {
  test(`${name} gets its own message, and what was stored stays`, async ({ app, publisher }) => {
    await app.subscribe(publisher.serve('a.test/feed', FEED))
    publisher.serve('a.test/feed', page)
    await app.refresh()
    await expect(app.notices).toContainText(message)
    await expect(app.headlines).toHaveText(['Tides', 'Ferries'])

    await app.tryAddress(publisher.serve('b.test/other.xml', page))
    await expect(app.page.getByRole('dialog').getByRole('alert')).toContainText(message)
  })
}

test('a server that never answers times out', async ({ app, page, publisher }) => {
  await page.clock.install()
  await app.tryAddress(publisher.serve('a.test/feed', { handle() {} }))
  await expect.poll(() => publisher.requestsFor('a.test/feed').length).toBe(1)
  await page.clock.fastForward(21_000)
  await expect(page.getByRole('alert')).toContainText('timed out')
})

test('being offline is told apart from a dead site', async ({ app, context, publisher }) => {
  await app.button('Add feed').click()
  await app.offlineReady()
  await context.setOffline(true)
  await app.tryAddress(publisher.serve('a.test/feed', FEED))
  await expect(app.page.getByRole('alert')).toContainText('You are offline')
})

test('what is not an address is refused', async ({ app }) => {
  await app.tryAddress('not an address')
  await expect(app.page.getByRole('alert')).toContainText('is not a web address')
})
