import { readFileSync } from 'node:fs'
import { rss } from '../support/feeds.ts'
import { expect, test } from './support/fixtures.ts'

const PNG = readFileSync('public/icon-192.png')
/** No browser cache may stand in for ours. */
const picture = (more, padding = 0) => ({
  type: 'image/png',
  body: Buffer.concat([PNG, Buffer.alloc(padding)]),
  headers: { 'Cache-Control': 'no-store' },
  ...more,
})
const savedNames = (page) =>
  page.evaluate(async () =>
    (await (await caches.open('tidings-images')).keys())
      .flatMap(({ url }) => /(\w+)\.png/.exec(url)?.[1] ?? [])
      .sort(),
  )

test('with the network gone, an article never opened shows its images', async ({
  startBrowser,
  site,
  publisher,
}, info) => {
  const readable = publisher.serve('img.test/readable.png', picture())
  const opaque = publisher.serve('img.test/opaque.png', picture({ cors: false }))
  const missing = publisher.serve('img.test/missing.png', { status: 404, cors: false })
  const html = `<img src="${readable}" srcset="${readable}?large 1x"><img data-src="${opaque}">`
  const first = await startBrowser()
  const { page } = await first.app.launch()
  // The app's own files go into a cache too, and would be measured along with the image.
  await first.app.offlineReady()
  await first.app.subscribe(
    publisher.serve(
      'a.test/feed',
      rss('Harbour', [
        { title: 'Boats', html },
        { title: 'Gone', html: `<img src="${missing}">` },
      ]),
    ),
  )
  await first.app.link('Settings').click()
  await page.getByLabel('Save the images of').selectOption('Starred and unread')
  await first.app.button('Prepare for offline').click()
  await expect(page.getByText(/1 could not be/)).toBeVisible()
  await expect(page.getByText(/Gone: .*did not give an image/)).toBeVisible()
  await expect(page.getByText(/2 images saved.*The browser charges/)).toBeVisible()

  // What is counted for the opaque one is what the browser charged, not its few kilobytes.
  const { counted, charged } = await page.evaluate(async () => {
    const cache = await caches.open('tidings-images')
    const { images } = await (await cache.match('https://inventory.invalid/')).json()
    const [key, { size }] = Object.entries(images).find(([, { opaque }]) => opaque)
    const usage = async () => (await navigator.storage.estimate()).usageDetails.caches
    const [copy, before] = [await cache.match(key), await usage()]
    await (await caches.open('probe')).put(key, copy)
    return { counted: size, charged: (await usage()) - before }
  })
  info.annotations.push({ type: 'opaque charge', description: String(counted) })
  expect(Math.abs(counted - charged)).toBeLessThan(20_000)
  await first.context.close()
  await Promise.all([site.close(), publisher.close()])

  const { app } = await startBrowser({ offline: true })
  await app.launch()
  await app.link('Harbour').click()
  await expect(app.row('Boats').locator('img')).toHaveJSProperty('naturalWidth', 192)
  await app.open('Boats')
  for (const index of [0, 1])
    await expect(app.article.locator('img').nth(index)).toHaveJSProperty('naturalWidth', 192)
})

test('images are saved in the background, and the budget keeps the starred and the newest', async ({
  app,
  page,
  publisher,
}) => {
  const items = ['new', 'middle', 'old', 'starred'].map((title) => ({
    title,
    html: `<img src="${publisher.serve(`img.test/${title}.png`, picture({}, 4_000_000))}">`,
  }))
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', items)))
  await app.open('starred')
  await app.button('Star').click()
  await expect.poll(() => savedNames(page)).toEqual(['starred'])

  await app.link('Settings').click()
  await page.getByLabel('Save the images of').selectOption('Starred and unread')
  await expect.poll(() => savedNames(page)).toEqual(['middle', 'new', 'old', 'starred'])
  await page.getByLabel('Budget for images').selectOption('10 MB')
  await expect.poll(() => savedNames(page)).toEqual(['new', 'starred'])
  await app.button('Prepare for offline').click()
  await expect(page.getByText(/middle: It does not fit in the budget/)).toBeVisible()
  expect(await savedNames(page)).toEqual(['new', 'starred'])
})

test('a starred story says what is not saved, and its pictures follow a dead connection, a full text and an edit', async ({
  app,
  publisher,
}) => {
  const image = (name, page = picture()) => `<img src="${publisher.serve(`img.test/${name}.png`, page)}">`
  const text = '<p>The boats lay along the quay, waiting for the tide to turn.</p>'.repeat(20)
  const link = publisher.serve('a.test/boats', {
    type: 'text/html',
    body: `<article>${text}${image('page')}</article>`,
  })
  const publish = (html) => publisher.serve('a.test/feed', rss('Harbour', [{ title: 'Boats', link, html }]))
  await app.subscribe(publish(image('first', { handle: (request) => request.socket.destroy() })))
  await app.open('Boats')
  await app.button('Star').click()
  const note = app.article.getByText('1 picture is not yet saved')
  await expect(note).toBeVisible()
  image('first')
  await expect(note).toBeHidden()
  expect(await savedNames(app.page)).toEqual(['first'])

  await app.button('Full text').click()
  await expect.poll(() => savedNames(app.page)).toEqual(['first', 'page'])
  publish(image('second'))
  await app.refresh()
  await expect.poll(() => savedNames(app.page)).toEqual(['first', 'page', 'second'])
})
