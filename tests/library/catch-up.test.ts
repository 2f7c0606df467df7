import { expect, it } from 'vitest'
import { numbered } from '../support/feeds.ts'
import { DAY, START, testLibrary } from '../support/library.ts'

const dated = (titles, apart) =>
  titles.map((title, i) => ({ title, html: '', date: START - (i + 1) * apart }))

it('sorts each unread article into one part: topics, favourites, quiet feeds, busy feeds', async () => {
  const { library, publish, mark } = testLibrary()
  const busy = [
    'Harbour bridge collapses after tanker crash',
    ...'Apples Bees Clouds Drums Eels Ferns'.split(' '),
  ]
  await publish('Wire', dated(busy, DAY / 24))
  await publish('Paper', dated(['Tanker crash collapses the harbour bridge'], DAY / 12))
  await publish('Friend', dated(['My garden', 'My kitchen'], 20 * DAY))
  const { id } = await publish('Loved', dated(['On walking'], DAY))
  await library.edit({ edits: [{ id, patch: { favourite: true } }] })
  await mark('Bees', 'hidden')
  await mark('My kitchen', 'read')

  const { parts } = await library.catchUp()
  const titled = await Promise.all(
    parts.map(async ({ kind, ids }) => [
      kind,
      (await library.rows({ ids })).map(({ title }) => title).sort(),
    ]),
  )
  expect(titled).toEqual([
    ['topic', [busy[0], 'Tanker crash collapses the harbour bridge']],
    ['favourite', ['On walking']],
    ['seldom', ['My garden']],
    ['busy', ['Apples', 'Clouds', 'Drums', 'Eels', 'Ferns']],
  ])
})

it.each(['newest', 'oldest'])(
  'pages a list that is grouped by feed, %s first, without a gap or a repeat',
  async (order) => {
    const { library, publish, titles, idOf } = testLibrary()
    const [zebra, apple] = [numbered(150, 'Z'), numbered(150, 'A')]
    await publish('Zebra', dated(zebra, 1000))
    const { id } = await publish('Apple', dated(apple, 1000))
    await library.updateSettings({ grouping: 'feed', order })
    const wanted = [apple, zebra].flatMap((each) => (order === 'newest' ? each : each.toReversed()))
    const view = { kind: 'all' }
    expect(await titles(view)).toEqual(wanted)
    expect((await library.list({ view })).groups.keys[149]).toBe(id)
    expect(await library.nextUnread({ view, from: await idOf(wanted[149]) })).toBe(await idOf(wanted[150]))
    expect(await titles({ kind: 'search', query: 'is:unread' })).toEqual([...apple, ...zebra])
  },
)
