import { Notices } from '../../src/app/shell/notices.svelte.ts'
import { Catalog } from '../../src/app/catalog/catalog.svelte.ts'
import { HostPool } from '../../src/app/fetching/pool.ts'
import { Refresher } from '../../src/app/refresh/refresher.svelte.ts'
import { createFetcher, LIMITS } from '../../src/net/index.ts'
import { openWorker } from '../../src/worker/methods.ts'
import { mapStore } from '../support/library.ts'

/** The real routes, refresher and library. `answer` stands for the web, and gives a Response or a body. */
export async function reaching(answer, { store = mapStore(), online = true } = {}) {
  const now = () => Date.now()
  const { methods } = openWorker({ store, now }, (_, update) => catalog.apply(structuredClone(update)))
  let calls = 0
  const worker = {
    async call(name, params) {
      calls++
      return structuredClone(await Promise.resolve(methods[name](params)).finally(() => calls--))
    },
  }
  const catalog = new Catalog(worker)
  const asked = []
  const network = {
    async fetch(url, init) {
      asked.push(url)
      const reply = await answer(new URL(url), init)
      return reply instanceof Response ? reply : new Response(reply)
    },
    online: () => online,
    isWithheld: async () => false,
    now,
    limits: LIMITS,
  }
  const extension = { state: () => 'absent', onChange() {} }
  const route = createFetcher(network, extension)
  const pool = new HostPool()
  const parts = {
    worker,
    catalog,
    pool,
    asked,
    notices: new Notices(),
    fetchPolitely: (request) => pool.run(request.url, () => route(request)),
    platform: { window, network, extension, now, welcomeUrl: 'https://app.test/welcome.xml' },
    afterRefresh() {},
    async idle() {
      do await new Promise((resolve) => setTimeout(resolve))
      while (calls > 0 || parts.refresher.busy)
    },
    feeds: () => [...catalog.feeds.values()],
    subscribe: (...feeds) => worker.call('library/subscribe', { feeds }),
  }
  await catalog.load()
  catalog.settings = { interval: 30 }
  return Object.assign(parts, { refresher: new Refresher(parts) })
}

/** What a page gets from a live site that sends no CORS header. */
export const closed = ({ mode }) => (mode === 'no-cors' ? '' : Promise.reject(new TypeError('CORS')))
