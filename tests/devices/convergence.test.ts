import fc from 'fast-check'
import { expect, it } from 'vitest'
import { LONG_AGO } from '../support/feeds.ts'
import { DAY } from '../support/library.ts'
import { household, settle } from './household.ts'

const FEEDS = ['Sea', 'Hills', 'Sky']
const WINDOW = 4
const ACTIONS = [
  ...Array(10).fill('sync'),
  ...Array(4).fill('fetch'),
  ...Array(3).fill('read'),
  ...['star', 'star', 'unstar', 'unread', 'tag', 'note', 'position', 'rename', 'search', 'unsubscribe'],
  ...['prune', 'wait', 'chatter', 'loseReplies', 'stale', 'full', 'damage', 'delete', 'empty'],
]
const step = fc.tuple(fc.constantFrom(...ACTIONS), fc.nat(3), fc.nat(999))

/** Runs the steps. What the person did last to each mark, by each device's own clock, is noted apart from any library. */
async function live({ store, time }, devices, steps) {
  const published = FEEDS.map(() => 0)
  const expected = { marks: new Map(), fetched: new Set(), unsubscribed: new Set() }
  let thaw
  for (const [action, who, n] of steps) {
    const here = devices[who]
    const { library } = here
    const rows = await here.rows()
    const row = rows[n % rows.length]
    const feed = (await library.catalog()).feeds.find(({ title }) => title === FEEDS[n % 3])
    const names = [...store.files.keys()]
    const note = (field, value) => {
      const key = `${row.title}|${field}`
      expected.marks.set(key, [...(expected.marks.get(key) ?? []), value])
    }
    const mark = async (flag, value) => {
      if (!row || row[flag] === value) return
      note(flag, value)
      await library.mark({ ids: [row.id], flag, value })
    }
    time.now += 1000
    if (action === 'sync') await here.trySync()
    if (action === 'fetch') {
      const last = (published[n % 3] += 1 + (n % 2))
      const items = Array.from({ length: Math.min(WINDOW, last) }, (_, i) => ({
        title: `${FEEDS[n % 3]} ${last - i}`,
        date: LONG_AGO + (last - i) * 60_000,
      }))
      await here.publish(FEEDS[n % 3], items)
      for (const { title } of items) expected.fetched.add(title)
    }
    if (action === 'read' || action === 'unread') await mark('read', action === 'read')
    if (action === 'star' || action === 'unstar') await mark('starred', action === 'star')
    if (action === 'tag' && row) {
      note('tag', true)
      await library.tag({ ids: [row.id], tag: 'Work', value: true })
    }
    if (action === 'note' && row)
      await library.setFields({ edits: [{ id: row.id, field: 'note', value: n }] })
    if (action === 'position' && row) await library.setPosition({ id: row.id, seconds: n })
    if (action === 'rename' && feed)
      await library.edit({ edits: [{ id: feed.id, patch: { folder: [`Folder ${n}`] } }] })
    if (action === 'search') await library.saveSearch({ query: `word${n % 3}`, saved: n % 2 === 0 })
    if (action === 'unsubscribe' && feed) {
      expected.unsubscribed.add(feed.title)
      await library.unsubscribe({ ids: [feed.id] })
    }
    if (action === 'prune') await library.tidy({ everythingRead: true })
    if (action === 'wait') time.now += 2 * DAY
    // Enough files for a compaction.
    for (let i = 0; action === 'chatter' && i < 17; i++) {
      await library.saveSearch({ query: 'chatter', saved: i % 2 === 0 })
      await here.trySync()
    }
    if (action === 'loseReplies') here.link.losesWrites = !here.link.losesWrites
    if (action === 'stale') thaw = thaw ? thaw() : store.freezeListing()
    if (action === 'full')
      store.faults.capacity = store.faults.capacity === Infinity ? store.used() : Infinity
    if (action === 'damage' && names.length > 0) store.files.set(names[n % names.length], Buffer.from('TDNG'))
    if (action === 'delete') store.files.delete(names[n % names.length])
    if (action === 'empty') store.files.clear()
  }
  thaw?.()
  store.faults.capacity = Infinity
  for (const { link } of devices) link.losesWrites = false
  return expected
}

it(
  'leaves four devices alike with nothing lost, whatever they and the store do',
  { timeout: 120_000 },
  async () => {
    await fc.assert(
      fc.asyncProperty(fc.array(step, { minLength: 60, maxLength: 90 }), async (steps) => {
        const home = await household()
        const devices = []
        for (const [i, skew] of [0, 0, DAY, -DAY].entries())
          devices.push(await home.add(`Device ${i}`, { skew }))
        const { marks, fetched, unsubscribed } = await live(home, devices, steps)
        await settle(...devices)
        devices.push(await home.add('New'))
        await settle(...devices)

        // Each device's retention is its own, so they need agree only on what is unread or kept.
        const states = await Promise.all(devices.map((each) => each.shared()))
        for (const state of states) {
          const isFollowed = ({ title }) =>
            state.feeds.some((feed) => feed.includes(` ${title.split(' ')[0]}`))
          state.articles = state.articles.filter(
            (each) => each.starred || each.tags.length > 0 || (!each.read && isFollowed(each)),
          )
        }
        for (const state of states) expect(state).toEqual(states[0])

        const byTitle = new Map(states[0].articles.map((article) => [article.title, article]))
        expect(byTitle.size).toBe(states[0].articles.length)
        const always = (title, field, value) =>
          marks.get(`${title}|${field}`)?.every((each) => each === value)
        for (const title of fetched) {
          const mayBeGone = unsubscribed.has(title.split(' ')[0])
          if (!marks.has(`${title}|read`) && !mayBeGone)
            expect(byTitle.get(title), title).toMatchObject({ read: false })
          if (always(title, 'read', true)) expect(byTitle.get(title)?.read, title).not.toBe(false)
          if (always(title, 'starred', true))
            expect(byTitle.get(title), title).toMatchObject({ starred: true })
          if (always(title, 'tag', true)) expect(byTitle.get(title), title).toMatchObject({ tags: ['Work'] })
        }
        home.store.resetCounts()
        for (const each of devices) await each.sync()
        expect(home.store.counts.write).toBe(0)
      }),
      {
        seed: Number(process.env.TIDINGS_SEED ?? 22),
        numRuns: Number(process.env.TIDINGS_RUNS ?? 8),
        endOnFailure: true,
      },
    )
  },
)
