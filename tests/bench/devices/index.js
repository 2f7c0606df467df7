// npm run bench -- devices [FEEDS]. Each feed has 100 articles, and a fifth of all are unread.
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { fakeStore } from '../../devices/fakes/index.js'
import { call, firstRefresh, pressRefresh, setStage } from '../library/stage.js'
import { ms, printTable, times } from '../report.js'

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} KB`
const me = (name) => ({ name, welcomeUrl: '' })

async function sync(page) {
  const { failure } = await call(page, 'sync/run', { byHand: true })
  if (failure) throw new Error(JSON.stringify(failure))
}

/** A profile with nothing in it, which checks no feed by itself. */
async function emptyProfile(stage, hash) {
  const page = await stage.newProfile()
  await page.route(/\.test[:/]/, (route) => route.abort())
  await page.goto(stage.url)
  await page.waitForFunction(() => navigator.serviceWorker.controller)
  const { feeds } = await call(page, 'library/catalog')
  await call(page, 'library/unsubscribe', { ids: feeds.map(({ id }) => id) })
  await call(page, 'library/updateSettings', { interval: 0 })
  await page.goto(stage.url + hash)
  return page
}

async function timed(work) {
  const start = performance.now()
  await work()
  return performance.now() - start
}

async function restoreTime(stage, laptop) {
  const file = join(stage.scratch, 'backup.json')
  await laptop.goto(`${stage.url}#/settings`)
  const [download] = await Promise.all([
    laptop.waitForEvent('download'),
    laptop.getByRole('button', { name: 'Download a backup' }).click(),
  ])
  await download.saveAs(file)
  const page = await emptyProfile(stage, '#/settings')
  const time = await timed(async () => {
    await page.getByLabel('Restore a backup').setInputFiles(file)
    await page.getByText(/^Restored/).waitFor()
  })
  await page.context().close()
  return time
}

async function firstSync(stage, code, expected) {
  const page = await emptyProfile(stage, '#/unread')
  let readable
  const all = await timed(async () => {
    await call(page, 'devices/join', { code, ...me('Phone') })
    ;[readable] = await Promise.all([
      timed(() => page.locator('[aria-label=Articles] a').first().waitFor()),
      sync(page),
    ])
  })
  const { counts } = await call(page, 'library/catalog')
  if (counts.unread !== expected) throw new Error(`${counts.unread} are unread, not ${expected}.`)
  await page.context().close()
  return { readable, all }
}

export async function run(given = 1000) {
  const feeds = Number(given)
  const [stage, store] = [await setStage(feeds), await fakeStore('s3')]
  const counted = async (work) => (store.resetCounts(), await work(), { ...store.counts })
  try {
    const laptop = await stage.newProfile()
    const urls = stage.feedUrls(feeds)
    await firstRefresh(stage, laptop, urls)
    const { feeds: followed } = await call(laptop, 'library/catalog')
    await call(laptop, 'library/unsubscribe', {
      ids: followed.filter(({ url }) => !urls.includes(url)).map(({ id }) => id),
    })
    const ids = Array.from({ length: feeds * 100 }, (_, i) => i + 1).filter((id) => id % 5 > 0)
    await call(laptop, 'library/mark', { ids, flag: 'read', value: true })
    const { counts } = await call(laptop, 'library/catalog')

    const address = store.settings.address.replace('127.0.0.1', 'localhost')
    await call(laptop, 'devices/start', { store: { ...store.settings, address }, ...me('Laptop') })
    const upload = await timed(() => sync(laptop))
    const stored = `${store.files.size} files, ${(store.used() / 1e6).toFixed(1)} MB`
    const restore = await restoreTime(stage, laptop)
    const { readable, all } = await firstSync(stage, await call(laptop, 'devices/pairingCode'), counts.unread)
    await sync(laptop)
    const quiet = await counted(() => sync(laptop))
    const star = await counted(async () => {
      await call(laptop, 'library/mark', { ids: [500], flag: 'starred', value: true })
      await sync(laptop)
    })

    // Each feed that is left gains five articles.
    const resting = followed.filter(({ url }) => urls.indexOf(url) >= 200)
    await call(laptop, 'library/edit', { edits: resting.map(({ id }) => ({ id, patch: { paused: true } })) })
    await sync(laptop)
    await laptop.goto(`${stage.url}#/unread`)
    await stage.publishMore()
    const news = await counted(async () => {
      await (
        await pressRefresh(laptop)
      ).done
      await sync(laptop)
    })
    const items = []
    for (const url of urls.slice(0, 200)) {
      const text = await (await fetch(url.replace(/host\d+\.test/, '127.0.0.1'))).text()
      items.push(...text.match(/<item>[^]*?<\/item>/g).slice(0, 5))
    }
    const compressed = gzipSync(items.join('')).length

    printTable(`Devices with ${feeds} feeds and ${feeds * 100} articles, on a fake store`, [
      ['Measure', 'Result'],
      ['First upload', `${ms(upload)} (${stored})`],
      ['New device: first unread row', ms(readable)],
      ['New device: all / a restore', `${ms(all)} / ${ms(restore)}, ${times(all, restore)}`],
      ['Nothing new: requests, writes', `${quiet.requests}, ${quiet.write}`],
      ['One star: uploaded', kilobytes(star.bytesUp)],
      [
        `${items.length} new articles: uploaded / their XML in gzip`,
        `${kilobytes(news.bytesUp)} / ${kilobytes(compressed)}, ${times(news.bytesUp, compressed)}`,
      ],
    ])
  } finally {
    await Promise.all([stage.close(), store.close()])
  }
}
