import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { LONG_AGO } from '../support/feeds.ts'
import { DAY, snapshot, START, testLibrary } from '../support/library.ts'

const backUp = ({ library }) => library.backup({ welcomeUrl: '' })
const send = async (from, to, more) =>
  to.library.restore({ file: await backUp(from), welcomeUrl: '', ...more })
const feedsOf = async ({ library }) => (await library.catalog()).feeds
const settingsOf = async ({ library }) => (await library.launch({ welcomeUrl: '' })).settings
const rule = (query, scope = { kind: 'all' }) => ({ query, action: 'hidden', scope })
const libraries = (count, clock = { now: START }) =>
  Array.from({ length: count }, () => testLibrary(undefined, clock))

it.each([
  ['dated', (i) => LONG_AGO - (3 - i) * DAY],
  ['undated', () => null],
])(
  'matches %s stories that share one link as a refresh does, and a second restore changes nothing',
  async (_, dateOf) => {
    const [a, b] = libraries(2)
    const day = (title, i) => [{ title, guid: '', link: 'https://site.example/log', date: dateOf(i) }]
    for (const [i, title] of ['Monday', 'Tuesday', 'Wednesday'].entries())
      await a.publish('Harbour', day(title, i))
    await a.mark('Monday', 'starred')
    await b.publish('Harbour', day('Wednesday', 2))
    await send(a, b)
    expect([(await b.titles()).sort(), await b.titles({ kind: 'starred' })]).toEqual([
      ['Monday', 'Tuesday', 'Wednesday'],
      ['Monday'],
    ])
    const before = await snapshot(b)
    await send(a, b)
    expect(await snapshot(b)).toEqual(before)
  },
)

describe('backups that go there and back', () => {
  async function changed() {
    const [a, b] = libraries(2)
    const [harbour, hills] = [await a.publish('Harbour', ['Tides']), await a.publish('Hills', ['Scree'])]
    const { id } = await a.library.saveRule(rule('scree'))
    await a.library.saveRule(rule('ad', { kind: 'feed', url: hills.url }))
    await a.library.saveSearch({ query: 'tides', saved: true })
    await send(a, b)
    await a.library.unsubscribe({ ids: [harbour.id] })
    await a.library.edit({
      edits: [{ id: hills.id, patch: { url: 'https://moved.example/', folder: ['Up'] } }],
    })
    await a.library.deleteRule({ id })
    await a.library.saveSearch({ query: 'tides', saved: false })
    return [a, b]
  }
  const GONE = { feeds: ['Harbour'], rules: ['scree'], searches: ['tides'] }

  it('carry removals and edits, and bring back nothing', async () => {
    const [a, b] = await changed()
    expect([(await send(b, a)).leftOut, (await send(a, b)).removed]).toEqual([GONE, GONE])
    for (const stock of [a, b]) {
      expect(await feedsOf(stock)).toMatchObject([{ url: 'https://moved.example/', folder: ['Up'] }])
      expect(await settingsOf(stock)).toMatchObject({
        searches: [],
        rules: [{ query: 'ad', scope: { url: 'https://moved.example/' } }],
      })
      expect(await stock.titles()).toEqual(['Scree'])
    }
  })

  it('bring back what was removed when asked to, articles and all', async () => {
    const [a, b] = await changed()
    await a.pass(10)
    await a.library.tidy({})
    expect(await send(b, a, { revive: true })).toEqual({ feeds: 1, articles: 1 })
    await send(a, b)
    for (const stock of [a, b]) {
      expect(await settingsOf(stock)).toMatchObject({
        searches: ['tides'],
        rules: [{ query: 'scree' }, { query: 'ad' }],
      })
      expect((await stock.titles()).sort()).toEqual(['Scree', 'Tides'])
    }
  })

  it('make one feed of two that come to the same address, with the marks of both', async () => {
    const [a, b] = libraries(2)
    const items = ['Tides', 'Gulls'].map((title) => ({
      title,
      link: `https://site.example/${title}`,
      guid: title,
    }))
    await b.library.updateSettings({ foldDuplicates: false })
    const { id } = await a.publish('Old', items)
    await a.mark('Tides', 'starred')
    await send(a, b)
    const fresh = await b.publish('New', items)
    await b.library.mark({ ids: (await b.ids(fresh.view)).slice(1), flag: 'starred', value: true })
    await a.library.edit({ edits: [{ id, patch: { url: fresh.url } }] })
    await send(a, b)
    expect(
      b.changes.flatMap(({ feeds }) => feeds).findLast((feed) => feed.id === fresh.id).removedAt,
    ).toBeDefined()
    expect([(await feedsOf(b)).length, await b.titles(), await b.titles({ kind: 'starred' })]).toEqual([
      1,
      ['Tides', 'Gulls'],
      ['Tides', 'Gulls'],
    ])
  })
})

it('lets one tab edit a rule while another deletes a different one', async () => {
  const one = testLibrary()
  const two = testLibrary(one.store, one.clock)
  const [a, b] = [
    await one.library.saveRule(rule('a')),
    await one.library.saveRule(rule('b')),
    await one.library.saveRule(rule('c')),
  ]
  await two.library.deleteRule({ id: a.id })
  await one.library.saveRule({ ...b, query: 'edited' })
  expect((await settingsOf(two)).rules.map(({ query }) => query)).toEqual(['edited', 'c'])
})

it('can be cancelled, and finished by restoring again', async () => {
  const [a, b] = libraries(2)
  await a.publish('Harbour', ['Tides'])
  const restoring = b.library.restore({ file: await backUp(a), welcomeUrl: '' })
  await b.library.cancelRestore()
  await expect(restoring).rejects.toThrow('cancelled. Nothing was changed')
  expect(await send(a, b)).toEqual({ feeds: 1, articles: 1 })
})

const NAMES = ['Harbour', 'Hills', 'Woods', 'Moors']
const urlOf = (n) => `https://${NAMES[n % NAMES.length].toLowerCase()}.example/feed`
const pick = (list, n) => list[n % list.length]
const withFeed = (act) => async (stock, n, m) => {
  const feed = pick(await feedsOf(stock), n)
  if (feed) await act(stock.library, feed, m)
}
const edit = (patchOf) =>
  withFeed((library, { id }, m) =>
    library
      .edit({ edits: [{ id, patch: patchOf(m) }] })
      .catch((error) => expect(error.kind).toBe('duplicate')),
  )
const withRule = (act) => async (stock, n, m) => {
  const found = pick((await settingsOf(stock)).rules, n)
  if (found) await act(stock.library, found, m)
}
const withArticle =
  (act) =>
  async ({ library, ids }, n, m) => {
    const id = pick(await ids({ kind: 'all' }), n)
    if (id) await act(library, id, m)
  }

const ACTS = {
  follow: (stock, n, m) =>
    stock.publish(pick(NAMES, n), [
      { title: `${pick(NAMES, n)} story ${m}`, date: LONG_AGO - (n * 9 + m) * DAY },
    ]),
  unsubscribe: withFeed((library, { id }) => library.unsubscribe({ ids: [id] })),
  rename: edit((m) => ({ customTitle: m ? `Name ${m}` : undefined })),
  file: edit((m) => ({ folder: m ? [`Folder ${m}`] : [] })),
  move: edit((m) => ({ url: urlOf(m) })),
  renameFolder: ({ library }, n, m) => library.renameFolder({ path: [`Folder ${n}`], name: `Folder ${m}` }),
  addRule: ({ library }, n, m) =>
    library.saveRule(rule(`word${n}`, m ? { kind: 'folder', path: [`Folder ${m}`] } : undefined)),
  editRule: withRule((library, found, m) => library.saveRule({ ...found, query: `word${m}` })),
  deleteRule: withRule((library, { id }) => library.deleteRule({ id })),
  search: ({ library }, n, m) => library.saveSearch({ query: `word${n}`, saved: m > 0 }),
  star: withArticle((library, id) => library.toggle({ id, flag: 'starred' })),
  tag: withArticle((library, id, m) => library.tag({ ids: [id], tag: 'Later', value: m > 0 })),
}

async function choicesOf(stock) {
  const { rules, searches } = await settingsOf(stock)
  const feeds = (await feedsOf(stock)).map(({ url, customTitle, folder }) =>
    JSON.stringify([url, customTitle, folder]),
  )
  const titles = async (view) => [...new Set(await stock.titles(view))].sort()
  return {
    feeds: feeds.sort(),
    rules,
    searches,
    all: await titles(),
    starred: await titles({ kind: 'starred' }),
    tagged: await titles({ kind: 'tag', name: 'Later' }),
  }
}

it('leaves three libraries alike after any changes and any order of exchanges', async () => {
  const step = fc.tuple(
    fc.constantFrom(...Object.keys(ACTS), 'follow', 'follow', 'send', 'send', 'send'),
    fc.nat(2),
    fc.nat(3),
    fc.nat(3),
  )
  const pairs = [0, 1, 2].flatMap((from) => [1, 2].map((by) => [from, (from + by) % 3]))
  const lastRound = fc.shuffledSubarray(pairs, { minLength: pairs.length })
  await fc.assert(
    fc.asyncProperty(
      fc.array(step, { minLength: 25, maxLength: 40 }),
      lastRound,
      async (steps, exchanges) => {
        const all = libraries(3)
        // Folding would mark copies of a story in whichever feeds a library has at the time.
        for (const { library } of all) await library.updateSettings({ foldDuplicates: false })
        for (const [act, who, n, m] of steps) {
          if (act === 'send') await send(all[who], all[(who + 1 + (n % 2)) % 3])
          else await ACTS[act](all[who], n, m)
        }
        for (const [from, to] of [...exchanges, ...exchanges]) await send(all[from], all[to])
        const [first, ...others] = await Promise.all(all.map(choicesOf))
        expect(others).toEqual([first, first])
      },
    ),
    { seed: 7, numRuns: Number(process.env.MERGING_RUNS ?? 30) },
  )
})
