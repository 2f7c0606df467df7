import fc from 'fast-check'
import { DAY, START, testLibrary } from '../support/library.ts'

const FEEDS = ['Harbour', 'Hills', 'Woods']
const feedName = fc.constantFrom(...FEEDS)
const dateOf = (story) => START - 10 * DAY - story * 1000

const step = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({
      do: fc.constant('refresh'),
      feed: feedName,
      stories: fc.uniqueArray(fc.nat(7), { maxLength: 5 }),
      edition: fc.nat(1),
    }),
  },
  {
    weight: 6,
    arbitrary: fc.record({
      do: fc.constant('mark'),
      pick: fc.nat(),
      flag: fc.constantFrom('read', 'read', 'read', 'starred'),
    }),
  },
  {
    weight: 2,
    arbitrary: fc.record({ do: fc.constantFrom('prune', 'prune', 'backUp', 'restore', 'reopen') }),
  },
  { weight: 1, arbitrary: fc.record({ do: fc.constant('unsubscribe'), feed: feedName }) },
)

// The model: for each feed, a map of stories to their marks. A mark is the step that last changed it, signed.
const later = (a, b) => (Math.abs(b) > Math.abs(a) ? b : a)
const followed = (model) => [...model.values()].filter(({ presence }) => presence > 0)
const stored = (model) =>
  followed(model)
    .flatMap(({ stories }) => [...stories.values()])
    .filter(({ pruned }) => !pruned)

const textOf = (edition) => `The same few words in edition ${edition}`
const feedOf = (model, feed) =>
  model.get(feed) ?? model.set(feed, { stories: new Map(), presence: 0 }).get(feed)
const everyStory = (model) => [...model.values()].flatMap(({ stories }) => [...stories.values()])

const STEPS = {
  async refresh(world, { feed, stories, edition }) {
    // Each reply is made to differ, as the library rightly skips one that it has seen.
    const items = stories.map((story) => ({
      title: `${feed} ${story}`,
      date: dateOf(story),
      html: textOf(edition),
      extra: `<!-- ${world.time} -->`,
    }))
    await world.stock.publish(feed, items)
    const own = feedOf(world.model, feed)
    if (own.presence <= 0) own.presence = world.time
    const known = own.stories
    if (stories.length > 0) for (const [story, entry] of known) entry.gone = !stories.includes(story)
    for (const story of stories) {
      known.set(story, {
        title: `${feed} ${story}`,
        story,
        read: 0,
        starred: 0,
        ...known.get(story),
        gone: false,
        edition,
      })
    }
  },
  async mark({ stock, model, time }, { pick, flag }) {
    const entry = stored(model)[pick % stored(model).length]
    if (!entry) return
    entry[flag] = entry[flag] > 0 ? -time : time
    await stock.mark(entry.title, flag, entry[flag] > 0)
  },
  async prune({ stock, model }) {
    for (const entry of stored(model)) entry.pruned = entry.read > 0 && entry.starred <= 0 && entry.gone
    // Ten minutes' retention keeps the whole run within the day in which a removal can be undone.
    await stock.library.updateSettings({ retentionDays: 10 / 1440 })
    stock.clock.now += 11 * 60_000
    await stock.library.tidy({})
  },
  async unsubscribe({ stock, model, time }, { feed }) {
    const found = await stock.library.find({ url: `https://${feed.toLowerCase()}.example/feed` })
    if (found) await stock.library.unsubscribe({ ids: [found.id] })
    if (found) model.get(feed).presence = -time
  },
  async backUp(world) {
    world.saved = {
      file: await world.stock.library.backup({ welcomeUrl: '' }),
      model: structuredClone(world.model),
    }
  },
  async restore({ stock, model, saved }) {
    if (!saved) return
    await stock.library.restore({ file: saved.file, welcomeUrl: '' })
    for (const [feed, { stories, presence }] of saved.model) {
      const own = feedOf(model, feed)
      own.presence = later(own.presence, presence)
      const known = own.stories
      for (const [story, theirs] of stories) {
        const ours = known.get(story) ?? { ...theirs, gone: theirs.gone && !theirs.pruned }
        const wanted = own.presence > 0 || later(ours.starred, theirs.starred) > 0
        if (ours.pruned && !theirs.pruned && wanted)
          Object.assign(ours, { pruned: false, edition: theirs.edition })
        known.set(story, {
          ...ours,
          read: later(ours.read, theirs.read),
          starred: later(ours.starred, theirs.starred),
        })
      }
    }
  },
  async reopen(world) {
    await world.stock.library.settle()
    world.stock = testLibrary(world.stock.store, world.stock.clock)
  },
}

async function compare({ stock, model }) {
  const entries = stored(model)
  const titles = (list) => list.map(({ title }) => title).sort()
  const expected = {
    all: entries
      .map(({ title, read, starred, edition }) => [title, read > 0, starred > 0, textOf(edition)].join())
      .sort(),
    unread: titles(entries.filter(({ read }) => read <= 0)),
    found: titles(entries.filter(({ story, starred }) => story === 1 && starred <= 0)),
    counts: [
      entries.filter(({ read }) => read <= 0).length,
      everyStory(model).filter(({ starred, pruned }) => starred > 0 && !pruned).length,
    ],
  }
  const isListed = (title) => entries.some((entry) => entry.title === title)
  const { unread, starred } = await stock.counts()
  const actual = {
    all: (await stock.rows())
      .map(({ title, read, starred, excerpt }) => [title, read, starred, excerpt].join())
      .sort(),
    unread: (await stock.titles({ kind: 'unread' })).sort(),
    found: (await stock.search('title:1 -is:starred')).filter(isListed).sort(),
    counts: [unread, starred],
  }
  const [want, got] = [expected, actual].map((each) => JSON.stringify(each))
  if (want !== got) throw new Error(`The model has ${want}, but the library has ${got}.`)
}

/** Runs random sequences of steps on the library and on the model, and gives the number of steps that agreed. */
export async function checkAgainstModel(emptyStore, numRuns) {
  let checked = 0
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 20, maxLength: 50 }), async (steps) => {
      const world = { stock: testLibrary(await emptyStore()), model: new Map(), time: 0 }
      for (const next of steps) {
        world.time++
        await STEPS[next.do](world, next)
        await compare(world)
        checked++
      }
    }),
    { seed: 5, numRuns },
  )
  return checked
}
