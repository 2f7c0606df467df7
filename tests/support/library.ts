import { devicesFollower } from '../../src/devices/account/status.ts'
import { openLibrary } from '../../src/library/index.ts'
import { libraryMethods } from '../../src/sources/methods.ts'
import { serverFollower } from '../../src/sources/server/account/status.ts'
import { rss } from './feeds.ts'

export const DAY = 86_400_000
export const START = Date.UTC(2024, 1, 1, 12)

/** The library's Store on a Map, for tests of its logic. The end-to-end tests run it on IndexedDB. */
export function mapStore(records = new Map()) {
  return {
    records,
    reads: [],
    writes: [],
    async read(keys) {
      this.reads.push(...keys)
      return keys.map((key) => records.get(key))
    },
    async scan(prefix) {
      const found = [...records].filter(([key]) => key.startsWith(prefix))
      this.reads.push(...found.map(([key]) => key))
      return found
    },
    keys: async (prefix) => [...records.keys()].filter((key) => key.startsWith(prefix)),
    async write(writes, guard) {
      const held = guard && records.get(guard.key)
      if (typeof held === 'string' && held !== guard.value) return false
      this.writes.push(...writes.keys())
      for (const [key, text] of writes) {
        if (text === undefined) records.delete(key)
        else records.set(key, text)
      }
      return true
    },
  }
}

/** A problem with the `message` that the app would show. In a browser, where there is no catalogue, it is the code. */
export const worded = (problem) =>
  problem && Object.assign(problem, { message: globalThis.describeProblem?.(problem) ?? problem.message })

/** The words of what `work` throws. */
export function refusalOf(work) {
  try {
    work()
  } catch (thrown) {
    return worded(thrown).message
  }
}

const withWords = (methods) =>
  Object.fromEntries(
    Object.entries(methods).map(([name, method]) => [
      name,
      (request) => method(request).catch((thrown) => Promise.reject(worded(thrown))),
    ]),
  )

/** A library with a clock that the test moves, and short ways to fill and read it. */
export function testLibrary(store = mapStore(), clock = { now: START }) {
  const changes = []
  const core = openLibrary({ store, now: () => ++clock.now }, (update) => changes.push(update), [
    serverFollower,
    devicesFollower,
  ])
  const library = withWords(libraryMethods(core))

  async function ids(view, more = {}) {
    let page = await library.list({ view, ...more })
    const all = [...page.ids]
    while (page.next) all.push(...(page = await library.list({ view, ...more, after: page.next })).ids)
    return all
  }
  const rows = async (view = { kind: 'all' }, more) => library.rows({ ids: await ids(view, more) })
  const titles = async (view, more) => (await rows(view, more)).map(({ title }) => title)
  const idOf = async (title) => (await rows()).find((row) => row.title === title).id

  return {
    library,
    core,
    store,
    clock,
    changes,
    ids,
    rows,
    titles,
    idOf,
    search: (query) => titles({ kind: 'search', query }),
    /** Lets days go by in ordinary use. */
    async pass(days) {
      for (let left = days; left > 0; left -= 5) {
        clock.now += Math.min(left, 5) * DAY
        await library.updateSettings({})
      }
    },
    counts: async () => (await library.catalog()).counts,
    mark: async (title, flag, value = true) => library.mark({ ids: [await idOf(title)], flag, value }),
    /** Subscribes if need be, and delivers these items (or this text) as the feed's reply. */
    async publish(name, items, { folder, ...options } = {}) {
      const url = `https://${name.toLowerCase()}.example/feed`
      const [{ feed }] = await library.subscribe({ feeds: [{ url, folder }] })
      const text = typeof items === 'string' ? items : rss(name, items, options)
      const bytes = new TextEncoder().encode(text)
      const outcome = await library.deliver({
        feed: feed.id,
        address: url,
        url,
        bytes,
        reply: {},
        storedHash: feed.health.hash,
      })
      return { ...outcome, id: feed.id, url, view: { kind: 'feed', id: feed.id } }
    },
  }
}

/** All that a person could see of a library, without the ids and validators that are its own business. */
export async function snapshot({ library, ids }) {
  const { feeds, counts } = await library.catalog()
  const listed = [...(await ids({ kind: 'all' })), ...(await ids({ kind: 'hidden' }))]
  const articles = await Promise.all(listed.map((id) => library.article({ id })))
  const seen = {
    settings: (await library.launch({ welcomeUrl: '' })).settings,
    feeds: feeds.map((feed) => ({
      ...feed,
      id: undefined,
      health: undefined,
      unread: counts.feeds[feed.id],
    })),
    articles: articles.map((article) => ({ ...article, id: undefined, feed: undefined })),
  }
  return JSON.parse(JSON.stringify(seen))
}
