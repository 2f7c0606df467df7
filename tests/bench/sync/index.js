// npm run bench -- sync [FEEDS]. Each feed has 50 articles, a fifth of them unread.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { countWork, workerSession } from '../library/probes.js'
import { call, setStage } from '../library/stage.js'
import { printTable } from '../report.js'

const LINES = { loopback: undefined, '100 Mbit/s, 20 ms': { megabits: 100, roundTripMs: 20 } }
const seconds = (ms) => `${(ms / 1000).toFixed(1)} s`

/** Milliseconds from connecting to the first unread row on screen, and to the end of the sync. */
function firstSync(page, login) {
  return page.evaluate(async (login) => {
    const until = async (test) => {
      while (!(await test())) await new Promise((resolve) => setTimeout(resolve, 50))
      return performance.now()
    }
    await window.probe.call('sync/connect', { ...login, welcomeUrl: new URL('welcome.xml', location).href })
    const start = performance.now()
    const readable = await until(() => document.querySelector('[aria-label=Articles] a'))
    const ended = await until(async () => {
      const { error, succeededAt } = await window.probe.call('sync/status')
      if (error) throw new Error(error.message)
      return succeededAt
    })
    return { readable: readable - start, ended: ended - start }
  }, login)
}

/** The floor: the same requests, one after another, with each reply read and thrown away. */
function download(page, requests) {
  return page.evaluate(async (requests) => {
    const start = performance.now()
    for (const { url, init } of requests)
      await (await fetch(url, { ...init, cache: 'no-store' })).arrayBuffer()
    return performance.now() - start
  }, requests)
}

async function measure(stage, login, take) {
  const page = await stage.newProfile()
  await page.goto(stage.url)
  await page.waitForFunction(() => navigator.serviceWorker.controller)
  const { feeds } = await call(page, 'library/catalog')
  await call(page, 'library/unsubscribe', { ids: feeds.map(({ id }) => id) })
  await page.goto(`${stage.url}#/unread`)
  await take()
  const { readable, ended } = await firstSync(page, login)
  const all = await take()
  // What comes before the list of feeds is the login.
  const requests = all.slice(all.findIndex(({ url }) => /subscription\/list|\/feeds$/.test(url)))
  await call(page, 'library/settle')

  const inWorker = await workerSession(page)
  await inWorker('Runtime.evaluate', { expression: `(${countWork})()` })
  const start = performance.now()
  await call(page, 'sync/run', { byHand: true })
  const quietMs = performance.now() - start
  const quiet = await take()
  const { result } = await inWorker('Runtime.evaluate', { expression: 'self.work.articleWrites' })

  await page.goto(stage.blankUrl)
  const floor = await download(page, requests)
  await page.context().close()
  return [
    `${(requests.reduce((sum, { bytes }) => sum + bytes, 0) / 1e6).toFixed(0)} MB`,
    seconds(readable),
    seconds(ended),
    seconds(floor),
    `${(ended / floor).toFixed(1)}×`,
    `${quiet.length}, ${quiet.filter(({ bodies }) => bodies).length}, ${result.value} in ${seconds(quietMs)}`,
  ]
}

export async function run(feeds = 1000) {
  const stage = await setStage(0)
  const head = ['Server', 'Line', 'Replies', 'First unread', 'First sync', 'Download alone', 'Ratio']
  const rows = [[...head, 'Nothing new: requests, with bodies, articles written']]
  try {
    for (const kind of ['FreshRSS', 'Miniflux']) {
      const server = fork(join(import.meta.dirname, 'server.js'), [kind, String(feeds)])
      const [login] = await once(server, 'message')
      try {
        for (const [name, line] of Object.entries(LINES)) {
          const take = async () => (server.send({ line }), (await once(server, 'message'))[0])
          rows.push([kind, name, ...(await measure(stage, login, take))])
        }
      } finally {
        server.disconnect()
      }
    }
  } finally {
    await stage.close()
  }
  printTable(`Sync of ${feeds} feeds and ${feeds * 50} articles, from a fake server`, rows)
}
