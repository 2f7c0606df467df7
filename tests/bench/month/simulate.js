// `tidings fetch` runs every half hour, and 200 feeds post 400 articles a day. A laptop is open for eight hours a day,
// and a phone four times. Each day 60 articles are read one at a time, some are starred, and the rest are marked read.
import { openDevices } from '../../../src/devices/index.ts'
import { rss } from '../../support/feeds.ts'
import { mapStore, START, testLibrary } from '../../support/library.ts'
import { articleHtml, randomFrom, words } from '../library/text.js'

const HALF_HOUR = 1_800_000
const FEEDS = 200

export async function simulate(settings, days) {
  const [clock, random] = [{ now: START }, randomFrom(1)]
  let code
  async function device(name) {
    // Nothing looks at what the store was asked, and a month of it would fill the memory.
    const here = testLibrary(
      Object.assign(mapStore(), { reads: { push() {} }, writes: { push() {} } }),
      clock,
    )
    const devices = openDevices(here.core, { fetch, sleep: async () => {}, exclusive: (work) => work() })
    await (code
      ? devices.join({ code, name, welcomeUrl: '' })
      : devices.start({ store: settings, name, welcomeUrl: '' }))
    code = await devices.pairingCode()
    async function sync() {
      const { failure } = await devices.run({ byHand: true })
      if (failure) throw new Error(JSON.stringify(failure))
      here.changes.length = 0
    }
    async function read(count) {
      const { ids } = await here.library.list({ view: { kind: 'unread' } })
      for (const id of ids.slice(0, count)) {
        await here.library.mark({ ids: [id], flag: random() < 0.05 ? 'starred' : 'read', value: true })
        await sync()
      }
    }
    return { ...here, sync, read }
  }
  const [fetcher, laptop, phone] = [await device('Fetcher'), await device('Laptop'), await device('Phone')]
  const urls = Array.from({ length: FEEDS }, (_, i) => ({ url: `https://feed${i}.example/feed` }))
  const feeds = (await fetcher.library.subscribe({ feeds: urls })).map(({ feed }) => feed)
  const posts = feeds.map(() => [])
  let articles = 0

  for (let slot = 0; slot < days * 48; slot++) {
    clock.now = START + slot * HALF_HOUR
    const hour = (slot % 48) / 2
    const posted = new Set()
    for (; articles < ((slot + 1) * 400) / 48; articles++) {
      const feed = Math.floor(random() * FEEDS)
      posts[feed] = [
        { title: words(random, 7), guid: `${articles}`, html: articleHtml(random), date: clock.now },
        ...posts[feed].slice(0, 9),
      ]
      posted.add(feed)
    }
    await fetcher.sync()
    await Promise.all(
      feeds.map(({ id, url }, i) => {
        const check = { feed: id, address: url, reply: { hash: 'same' }, more: i < FEEDS - 1 }
        if (!posted.has(i)) return fetcher.library.record(check)
        const bytes = new TextEncoder().encode(rss(`Feed ${i}`, posts[i]))
        return fetcher.library.deliver({ ...check, url, bytes })
      }),
    )
    await fetcher.sync()
    if (hour >= 9 && hour < 17) await laptop.sync()
    if (hour === 9 || hour === 16) await laptop.read(10)
    if ([7, 12, 18, 22].includes(hour)) await phone.sync().then(() => phone.read(10))
    if (hour !== 22) continue
    await phone.library.markView({ view: { kind: 'unread' }, nextId: Infinity })
    await phone.sync()
  }
  return articles
}
