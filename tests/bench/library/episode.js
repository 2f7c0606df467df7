// How much memory the download of a large episode takes, against holding the same file in memory.
import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { Readable } from 'node:stream'
import { promisify } from 'node:util'
import { times } from '../report.js'
import { call } from './stage.js'

const MEGABYTES = 1000

async function serveEpisode() {
  const megabyte = Buffer.alloc(1e6, 1)
  const server = createServer((_, response) => {
    response.writeHead(200, {
      'Access-Control-Allow-Origin': '*',
      'Content-Type': 'audio/mpeg',
      'Content-Length': MEGABYTES * 1e6,
    })
    Readable.from(Array(MEGABYTES).fill(megabyte)).pipe(response)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return { server, url: `http://episodes.test:${server.address().port}/1.mp3` }
}

/** The most that the resident memory of all the browser's processes rose by, in megabytes. */
async function peakGrowth(page, activity) {
  const session = await page.context().browser().newBrowserCDPSession()
  async function resident() {
    const { processInfo } = await session.send('SystemInfo.getProcessInfo')
    const ids = processInfo.map(({ id }) => id).join()
    const { stdout } = await promisify(execFile)('ps', ['-o', 'rss=', '-p', ids])
    return stdout.split('\n').reduce((sum, kibibytes) => sum + kibibytes * 1024, 0) / 1e6
  }
  const before = await resident()
  let [peak, over] = [before, false]
  const done = activity().finally(() => (over = true))
  while (!over) peak = Math.max(peak, await resident())
  await done
  return Math.round(peak - before)
}

/** Gives rows of [what, result]. */
export async function episodeDownload(stage) {
  const { server, url } = await serveEpisode()
  const page = await stage.newProfile()
  await page.goto(stage.url)
  await page.waitForFunction(() => navigator.serviceWorker.controller)
  const feed = { url: 'https://episodes.test/feed', title: 'Episodes' }
  const enclosures = [{ url, type: 'audio/mpeg' }]
  const item = { id: '1', title: 'One', html: '', baseUrl: feed.url, enclosures, categories: [] }
  const { ids } = await call(page, 'library/keep', { feed, items: [item], star: true })
  await page.goto(`${stage.url}#/starred?story=${ids[0]}`)
  const button = (name) => page.getByRole('button', { name, exact: true })
  await button('Download').waitFor()
  const streamed = await peakGrowth(page, async () => {
    await button('Download').click()
    await button('Remove download').waitFor()
  })
  await page.goto(stage.blankUrl)
  const held = await peakGrowth(page, () =>
    page.evaluate(async (url) => void (window.held = await (await fetch(url)).arrayBuffer()), url),
  )
  await page.context().close()
  server.close()
  return [
    [
      `Memory to download an episode of ${MEGABYTES} MB / to hold it`,
      `${streamed} MB / ${held} MB, ${times(streamed, held)}`,
    ],
  ]
}
