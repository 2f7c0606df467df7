// Scrolling in each layout, through stories that all have a picture.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { longTasksIn } from './long-tasks.js'
import { call, launch } from './stage.js'
import { randomFrom, words } from './text.js'

const STEPS = 300
const STEP_PIXELS = 500
/** The height of a headline, the shortest line. */
const LINE_PIXELS = 37

/** Runs in the page: a JPEG of the size that a feed offers for lists. */
async function drawPicture() {
  const canvas = new OffscreenCanvas(640, 480)
  const pen = canvas.getContext('2d')
  for (let i = 0; i < 2000; i++) {
    pen.fillStyle = `hsl(${i * 37} 50% ${20 + (i % 60)}%)`
    pen.fillRect((i * 97) % 640, (i * 61) % 479, 24, 24)
  }
  return [...new Uint8Array(await (await canvas.convertToBlob({ type: 'image/jpeg' })).arrayBuffer())]
}

async function servePictures(picture, count) {
  const random = randomFrom(1)
  const items = Array.from({ length: count }, (_, i) => ({
    id: String(i),
    title: words(random, 7),
    content_html: `<img src="/${i}.jpg"><p>${words(random, 40)}</p>`,
    date_published: new Date(Date.now() - i * 1000),
  }))
  const feed = JSON.stringify({ version: 'https://jsonfeed.org/version/1.1', title: 'Pictures', items })
  const server = createServer(({ url }, response) =>
    response
      .writeHead(200, { 'Access-Control-Allow-Origin': '*' })
      .end(url.endsWith('.jpg') ? picture : feed),
  )
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return server
}

export async function scrolling(page) {
  await page.mouse.move(450, 500)
  return longTasksIn(page, async () => {
    for (let step = 0; step < STEPS; step++)
      await Promise.all([page.mouse.wheel(0, STEP_PIXELS), page.waitForTimeout(16)])
    return STEPS
  })
}

/** Gives rows for a table. It adds a feed to the library, so it should come after the other measurements. */
export async function scrollingInLayouts(stage, page, layouts = ['Rows', 'Headlines', 'Cards']) {
  await launch(stage, page)
  const picture = Buffer.from(await page.evaluate(drawPicture))
  const server = await servePictures(picture, Math.ceil((STEPS * STEP_PIXELS) / LINE_PIXELS))
  try {
    await page.getByRole('button', { name: 'Add feed' }).click()
    await page.getByLabel('Feed or site address').fill(`http://pictures.test:${server.address().port}/feed`)
    await page.getByRole('button', { name: 'Subscribe', exact: true }).click()
    await page.getByRole('heading', { name: 'Pictures', level: 1 }).waitFor()
    await call(page, 'library/settle')
    const rows = []
    for (const layout of layouts) {
      await launch(stage, page)
      await page.getByRole('button', { name: 'View options' }).click()
      await page.getByRole('menuitemradio', { name: layout }).click()
      await page.waitForTimeout(2000)
      rows.push([
        `Tasks over 50 ms of CPU: scrolling ${layout.toLowerCase()} with pictures`,
        await scrolling(page),
      ])
    }
    await call(page, 'library/updateSettings', { layouts: { unread: 'rows' } })
    return rows
  } finally {
    server.close().closeAllConnections()
  }
}
