import { readFileSync } from 'node:fs'
import { expect, test } from './support/fixtures.ts'

const fixture = (name) => readFileSync(new URL(`../feed/fixtures/wordpress/${name}`, import.meta.url), 'utf8')

/** Like WordPress: feeds without CORS, and an API with it. */
function serveWordPress(publisher) {
  const site = JSON.stringify({ ...JSON.parse(fixture('site.json')), home: publisher.address('quay.test') })
  function handle(request, response) {
    response.writeHead(200, { 'Content-Type': 'application/json; charset=UTF-8' })
    response.end(request.url.includes('/wp/v2/posts') ? fixture('posts.json') : site)
  }
  publisher.serve('quay.test/', { handle })
  publisher.serve('quay.test/feed/', { body: fixture('rss.xml'), cors: false })
}

test('a blocked main feed fills from the API, and going direct later doubles nothing', async ({
  app,
  publisher,
}) => {
  serveWordPress(publisher)
  await app.subscribe(publisher.address('quay.test/feed/'))
  await expect(app.heading).toHaveText("Quay & Harbour's Log")
  await expect(app.rows).toHaveCount(6)
  await app.open('Tides')
  await expect(app.article).toContainText('High water is at noon.')
  await expect(app.unreadDot('Tides')).toBeHidden()
  expect(publisher.requests.filter(({ method }) => method !== 'GET')).toEqual([])

  const more = '<item><guid>new</guid><title>Ferries</title></item></channel>'
  publisher.serve('quay.test/feed/', fixture('rss.xml').replace('</channel>', more))
  publisher.serve('quay.test/', { status: 401 })
  await app.refresh()
  await expect(app.notices).toContainText('1 new article')
  await app.page.reload()
  await expect(app.rows).toHaveCount(7)
  await expect(app.unreadDot('Moved in')).toBeVisible()
  await expect(app.row('Tides')).toBeVisible()
  await expect(app.unreadDot('Tides')).toBeHidden()
})
