import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { mediaType } from '../../scripts/media-types.js'
import { numbered, rss } from '../support/feeds.ts'
import { DIST, expect, test } from './support/fixtures.ts'
import { startPublisher } from './support/publisher.ts'
import { readerOn } from './support/reader.ts'

const HARBOUR = rss('Harbour', ['Tides'])
const WITH_GULLS = rss('Harbour', ['Gulls', 'Tides'])
const MINUTE = 60_000

test('a request has no preflight, cookie or referrer, and the next is conditional', async ({
  app,
  context,
  publisher,
}) => {
  const url = publisher.serve('a.test/feed', { body: HARBOUR, headers: { ETag: '"1"' } })
  await context.addCookies([{ name: 'who', value: 'me', url }])
  await app.subscribe(url)
  await app.refresh()
  const requests = publisher.requestsFor('a.test/feed')
  expect(requests.map(({ method, status }) => `${method} ${status}`)).toEqual(['GET 200', 'GET 304'])
  expect(requests.flatMap(({ headers }) => [headers.cookie, headers.referer]).filter(Boolean)).toEqual([])
})

test('feeds are checked at launch and on reconnecting', async ({ app, page, context, publisher }) => {
  await app.subscribe(publisher.serve('a.test/feed', HARBOUR))
  publisher.serve('a.test/feed', WITH_GULLS)
  await page.reload()
  await expect(app.row('Gulls')).toBeVisible()
  await expect(app.button('Cancel')).toBeHidden()

  await context.setOffline(true)
  await expect(page.getByText('Offline.')).toBeVisible()
  await app.refresh()
  await expect(app.link('Harbour').getByRole('img')).toHaveCount(0)
  publisher.serve('a.test/feed', rss('Harbour', ['Fog', 'Gulls', 'Tides']))
  await context.setOffline(false)
  await expect(app.row('Fog')).toBeVisible()
})

test('a feed follows its own interval, and others the general one', async ({ page, site, publisher }) => {
  await page.clock.install()
  const app = await readerOn(page, site.url).launch()
  await app.subscribe(publisher.serve('b.test/feed', rss('Hills', ['Scree'])))
  await app.subscribe(publisher.serve('a.test/feed', HARBOUR))
  await app.choose('View options', 'Feed details')
  await page.getByLabel('Check for new articles').selectOption('Every 15 minutes')
  await expect(page.getByText(/in 1[45] minutes/)).toBeVisible()

  publisher.serve('a.test/feed', WITH_GULLS)
  await page.clock.fastForward(16 * MINUTE)
  await expect(app.link('Harbour')).toHaveText(/2/)
  expect(publisher.requestsFor('b.test/feed')).toHaveLength(1)
  await page.clock.fastForward(16 * MINUTE)
  await expect.poll(() => publisher.requestsFor('b.test/feed').length).toBe(2)
})

test('a slow host gets two requests at a time, holds up no other, and can be cancelled', async ({
  app,
  page,
  publisher,
}) => {
  const slow = numbered(6, 'slow').map((name) =>
    publisher.serve(`a.test/${name.replace(' ', '')}`, { handle() {} }),
  )
  await app.importText([...slow, publisher.serve('b.test/feed', HARBOUR)].join('\n'))
  await expect(app.link('Harbour')).toHaveText(/1/)
  await expect(page.getByText('Checking feeds: 1 of 7')).toBeVisible()
  await app.button('Cancel').click()
  await expect(page.getByRole('progressbar')).toBeHidden()
  expect(publisher.requests.filter(({ url }) => url.includes('/slow'))).toHaveLength(2)
  await expect(page.getByRole('button', { name: 'Broken 0' })).toBeVisible()
})

test('Retry-After is obeyed even by hand, and a gone feed is paused but kept', async ({
  app,
  page,
  publisher,
}) => {
  await app.subscribe(publisher.serve('a.test/feed', HARBOUR))
  await app.subscribe(publisher.serve('b.test/feed', rss('Hills', ['Scree'])))
  publisher.serve('a.test/feed', {
    status: 429,
    headers: { 'Retry-After': '10800', 'Access-Control-Expose-Headers': 'Retry-After' },
  })
  publisher.serve('b.test/feed', { status: 410 })
  await app.refresh()
  await app.refresh()
  await expect(app.notices).toContainText('next checked in 3 hours')
  expect(['a', 'b'].map((host) => publisher.requestsFor(`${host}.test/feed`).length)).toEqual([2, 2])
  await expect(app.row('Scree')).toBeVisible()
  await app.choose('View options', 'Feed details')
  await expect(page.getByRole('definition').filter({ hasText: 'Paused' })).toBeVisible()
})

test('no feed is blamed when no host at all answers', async ({ app, page, publisher }) => {
  await app.importText(
    ['a', 'b', 'c'].map((host) => publisher.serve(`${host}.test/feed`, rss(host, ['Tides']))).join('\n'),
  )
  await expect(app.notices).toContainText('3 new articles')
  await publisher.close()
  await app.refresh()
  await expect(app.notices).toContainText('You seem to be offline')
  await expect(page.getByRole('button', { name: 'Broken 0' })).toBeVisible()
})

test('a redirect that a page cannot judge is adopted only when the person agrees', async ({
  app,
  page,
  publisher,
}) => {
  const moved = publisher.serve('b.test/feed', HARBOUR)
  const old = publisher.serve('a.test/feed', { status: 302, headers: { Location: moved } })
  await app.subscribe(old)
  await app.choose('View options', 'Feed details')
  await expect(page.getByText(old, { exact: true })).toBeVisible()
  await app.button('Use the new address').click()
  await expect(page.getByText(old, { exact: true })).toBeHidden()
  await expect(app.notices).toContainText('No new articles')
})

test('after an import, one notice covers all blocked feeds', async ({ app, publisher }) => {
  await app.importText(
    ['a', 'b', 'c']
      .map((host) => publisher.serve(`${host}.test/posts.xml`, { body: HARBOUR, cors: false }))
      .join('\n'),
  )
  await expect(app.notices.getByText(/blocked/)).toHaveText([/3 feeds/])
  await expect(app.notices.getByRole('link', { name: 'Get the extension' })).toBeVisible()
  await expect(app.button('Blocked 3')).toBeVisible()
  await expect(app.button('Broken 0')).toBeVisible()
  await app.notices.getByRole('link', { name: 'Get the extension' }).click()
  await app.go('#/all')
  await app.refresh()
  await expect(app.notices).not.toContainText('blocked')
})

test('from an https page, http is tried as https, and otherwise called mixed content', async ({
  browser,
  scratch,
  publisher,
}) => {
  const [key, cert] = [`${scratch}/key.pem`, `${scratch}/cert.pem`]
  const made = spawnSync(
    'openssl',
    ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-subj', '/CN=test', '-keyout', key, '-out', cert],
    { stdio: 'ignore' },
  )
  test.skip(made.status !== 0, 'This needs the openssl command, to make a certificate.')
  const secure = await startPublisher({ key: readFileSync(key), cert: readFileSync(cert) })
  for (const file of readdirSync(DIST, { recursive: true })) {
    if (file.includes('.'))
      secure.serve(`app.test/${file}`, { body: readFileSync(join(DIST, file)), type: mediaType(file) })
  }
  const context = await browser.newContext({ ignoreHTTPSErrors: true, serviceWorkers: 'block' })
  const app = await readerOn(await context.newPage(), secure.address('app.test/index.html')).launch()

  await app.subscribe(secure.serve('a.test/feed', HARBOUR).replace('https:', 'http:'))
  await expect(app.headlines).toHaveText(['Tides'])
  await app.tryAddress(publisher.serve('b.test/feed', HARBOUR))
  await expect(app.page.getByRole('alert')).toContainText('mixed content')
  await Promise.all([context.close(), secure.close()])
})
