import fc from 'fast-check'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { device } from '../sync/device.ts'
import { addressOf, serverInMemory } from '../sync/servers.ts'
import { LONG_AGO, numbered, rss } from '../support/feeds.ts'
import { mapStore, snapshot, testLibrary } from '../support/library.ts'

const backUp = ({ library }) => library.backup({ welcomeUrl: '' })
const restore = ({ library }, file) => library.restore({ file, welcomeUrl: '' })

const text = fc.string({ unit: 'binary', maxLength: 12 })
const oddNumber = fc.oneof(fc.constantFrom(-1, 0, NaN, Infinity, 1e300, 0.5), fc.integer())
const oddAddress = fc.constantFrom(
  'https://a.example/é 1',
  'http://a.example/x.mp3',
  'javascript:1',
  '',
  '/relative',
  'https://',
)
const item = fc.record(
  {
    ...{ id: fc.uuid(), title: text, html: text, baseUrl: fc.constant('https://a.example/') },
    enclosures: fc.array(fc.record({ url: oddAddress, type: fc.constant('audio/mpeg'), length: oddNumber }), {
      maxLength: 2,
    }),
    categories: fc.array(text, { maxLength: 2 }),
    ...{
      url: oddAddress,
      image: oddAddress,
      author: text,
      duration: oddNumber,
      published: fc.integer({ min: -1e12, max: 4e12 }),
    },
  },
  { requiredKeys: ['id', 'title', 'html', 'baseUrl', 'enclosures', 'categories'] },
)

const asXml = ({ id, title, html, url, duration, enclosures }) => ({
  ...{ guid: id, title, html, link: url },
  extra: `<itunes:duration>${duration}</itunes:duration>${enclosures.map((file) => `<enclosure url="${file.url}" length="${file.length}"/>`).join('')}`,
})

it('can back up and restore whatever any source has stored', async () => {
  const SOURCES = {
    refresh: ({ publish }, items) => publish('Direct', items.map(asXml)),
    import: ({ library }, items) => library.keep({ feed: { url: 'file:Old reader' }, items, star: true }),
    page: ({ library }, items) =>
      library.keep({
        feed: { url: 'saved:a.example' },
        items: items.map((each) => ({ ...each, tags: ['Later'] })),
        star: false,
      }),
    async server(here, items, server) {
      server.account.addFeed({
        url: `newsletter:${server.account.feeds.length}`,
        title: items[0].title,
        items,
      })
      await here.connect()
    },
    position: ({ library }, [{ duration }]) =>
      library.setPosition({ id: 1, seconds: duration }).catch(() => {}),
    feed: ({ library }, [{ url = '', duration, title }]) =>
      library
        .subscribe({ feeds: [{ url, interval: duration, folder: [title], direct: true }] })
        .catch(() => {}),
    setting: ({ library }, [{ duration }]) => library.updateSettings({ fontSize: duration }),
  }
  const step = fc.tuple(
    fc.constantFrom(...Object.keys(SOURCES)),
    fc.array(item, { minLength: 1, maxLength: 3 }),
  )
  let articles = 0
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom('Miniflux', 'FreshRSS'),
      fc.array(step, { maxLength: 6 }),
      async (kind, steps) => {
        const server = serverInMemory(kind)
        const [from, to] = [device(server), testLibrary()]
        for (const [source, items] of steps) await SOURCES[source](from, items, server)
        await from.syncing.disconnect()
        const restored = await restore(to, await backUp(from))
        expect(restored.dropped).toBeUndefined()
        expect(await snapshot(to)).toEqual(await snapshot(from))
        expect(await to.titles({ kind: 'starred' })).toEqual(await from.titles({ kind: 'starred' }))
        articles += restored.articles
      },
    ),
    { seed: 21, numRuns: 60 },
  )
  expect(articles).toBeGreaterThan(100)
})

it('ends alike whichever sources run at once, in whatever order', async () => {
  // Long enough for a restore to take several transactions.
  const post = (number) => ({
    title: `Post ${number}`,
    date: LONG_AGO - number * 61_000,
    html: `word${number} `.repeat(number % 4 ? 5 : 200_000),
  })
  const posts = (from, to) => Array.from({ length: to - from }, (_, i) => post(from + i))
  const origin = testLibrary()
  await origin.publish('Harbour', posts(2, 18))
  for (const number of [3, 9, 16]) await origin.mark(`Post ${number}`, number === 9 ? 'starred' : 'read')
  const file = await backUp(origin)
  const url = addressOf('Harbour')
  const SOURCES = {
    restore: (here) => restore(here, file),
    restoreAgain: (here) => restore(here, file),
    refresh: (here) => here.publish('Harbour', posts(0, 12)),
    import: ({ library }) =>
      library.keep({
        feed: { url },
        items: serverInMemory('Miniflux').publish('Harbour', posts(5, 7)).items,
        star: true,
      }),
    async server(here) {
      here.server.follow('Harbour', posts(0, 12))
      await here.connect()
    },
  }
  const expected = numbered(18, 'Post')
    .map(
      (_, n) =>
        `Post ${n}${[3, 16, 5, 6].includes(n) ? ' read' : ''}${[9, 5, 6].includes(n) ? ' starred' : ''}`,
    )
    .sort()
  await fc.assert(
    fc.asyncProperty(
      fc.shuffledSubarray(Object.keys(SOURCES), { minLength: 5 }),
      fc.array(fc.nat(3), { minLength: 5, maxLength: 5 }),
      async (order, delays) => {
        const [server, store] = [serverInMemory('Miniflux'), mapStore()]
        const here = { ...device(server, { store }), server }
        // Each begins after so many more writes, or once those before it are done.
        const running = []
        for (const [i, name] of order.entries()) {
          running.push(SOURCES[name](here))
          let done = false
          void Promise.allSettled(running).then(() => (done = true))
          const writes = () => store.writes.filter((key) => key === 'head').length
          for (const until = writes() + delays[i]; !done && writes() < until;) await new Promise(setImmediate)
        }
        await Promise.all(running)
        expect(await here.marks()).toEqual(expected)
      },
    ),
    { seed: 16, numRuns: 8 },
  )
})

it('stores the other feeds of a batch in which one cannot be stored', async () => {
  const { library, store, titles } = testLibrary()
  const { write } = store
  store.write = (writes, guard) =>
    [...writes.values()].some((value) => value?.includes('Poison'))
      ? Promise.reject(new Error('No'))
      : write.call(store, writes, guard)
  const feeds = await library.subscribe({ feeds: ['a', 'b', 'c'].map((name) => ({ url: addressOf(name) })) })
  const outcomes = await Promise.all(
    feeds.map(({ feed: { id, url } }, i) => {
      const bytes = new TextEncoder().encode(rss('Feed', [['Tides', 'Poison', 'Boats'][i]]))
      return library.deliver({ feed: id, address: url, url, bytes, reply: {}, more: i < 2 })
    }),
  )
  expect(outcomes.map(({ failure }) => failure?.code)).toEqual([undefined, 'library.notStored', undefined])
  expect((await titles()).sort()).toEqual(['Boats', 'Tides'])
})

it('saves a page once, with the longer of its texts', async () => {
  const { library, rows } = testLibrary()
  const save = (url, title, html) =>
    library.keep({
      feed: { url: `saved:${new URL(url).host}` },
      items: [
        {
          id: url,
          guid: url,
          url,
          title,
          html,
          baseUrl: url,
          enclosures: [],
          categories: [],
          tags: ['Later'],
        },
      ],
      star: false,
    })
  await save('https://a.example/essay', 'a.example/essay', 'Only its address.')
  await save('http://www.a.example/essay/', 'An essay', 'All of its many words, from first to last.')
  expect(await save('https://a.example/essay', 'Subscribe', 'Pay.')).toEqual({
    added: 0,
    present: 1,
    ids: [1],
  })
  expect(await rows({ kind: 'tag', name: 'Later' })).toMatchObject([
    { title: 'An essay', excerpt: expect.stringContaining('many words') },
  ])
})

it('shows the whole text of a folded article, but not a comment on it', async () => {
  const { library, publish } = testLibrary()
  const [link, opening] = ['https://news.example/storm', 'The storm came in the night and took the roof off.']
  await publish('Teasers', [{ title: 'Storm', link, html: opening }])
  await publish('Comments', [{ title: 'What a storm', link, html: 'I have much to say of it. '.repeat(50) }])
  expect((await library.article({ id: 1 })).body.fullText).toBeUndefined()
  await publish('Whole', [{ title: 'Storm', link, html: `${opening} ${'More followed. '.repeat(20)}` }])
  expect((await library.article({ id: 1 })).body.fullText.html).toContain('More followed.')
})

const REAL = join(import.meta.dirname, '../../../shared/corpus/real')

it.skipIf(!existsSync(REAL)).each([[['atom', 'json']], [['json', 'atom']]])(
  'folds a link blog’s %j feeds',
  async (kinds) => {
    const { publish, rows } = testLibrary()
    for (const kind of kinds) await publish(kind, readFileSync(join(REAL, `DaringFireball.${kind}`), 'utf8'))
    expect(await rows()).toHaveLength(48)
  },
)
