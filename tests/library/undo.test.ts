import { expect, it } from 'vitest'
import { DAY, testLibrary } from '../support/library.ts'

const [ALL, UNREAD] = [{ kind: 'all' }, { kind: 'unread' }]
const rulesOf = async ({ library }) =>
  (await library.launch({ welcomeUrl: '' })).settings.rules.map(({ query }) => query)

it('puts back two unsubscribes and two deleted rules, each in its turn', async () => {
  const stock = testLibrary()
  const { library, publish, titles } = stock
  for (const name of ['Harbour', 'Hills']) {
    await library.unsubscribe({ ids: [(await publish(name, [`${name} news`])).id], step: name })
    await library.deleteRule({
      id: (await library.saveRule({ query: name, action: 'starred', scope: ALL })).id,
      step: `no ${name}`,
    })
  }
  for (const step of ['no Hills', 'Hills', 'no Harbour', 'Harbour']) await library.undo({ step })
  expect([await titles(), await rulesOf(stock)]).toEqual([
    ['Hills news', 'Harbour news'],
    ['Harbour', 'Hills'],
  ])
})

it('leaves read what was opened or marked since Mark all', async () => {
  const { library, publish, mark, titles } = testLibrary()
  await publish('Harbour', ['Tides', 'Boats', 'Nets'])
  await library.markView({ view: ALL, nextId: Infinity, step: 'all' })
  await mark('Tides', 'read')
  for (let times = 0; times < 2; times++) await library.toggle({ id: 2, flag: 'read' })
  await library.undo({ step: 'all' })
  expect(await titles(UNREAD)).toEqual(['Nets'])
})

it('undoes two steps on one field', async () => {
  const { library, publish } = testLibrary()
  const { id } = await publish('Harbour', ['Tides'])
  for (const step of ['Sea', 'Land']) await library.edit({ edits: [{ id, patch: { folder: [step] } }], step })
  const folders = []
  for (const step of ['Land', 'Sea'])
    folders.push(await library.undo({ step }).then(async () => (await library.catalog()).feeds[0].folder))
  expect(folders).toEqual([['Sea'], []])
})

it.each([
  ['while Undo is on offer, and spares the feed', 1000, ['Tides']],
  ['later, and the feed fills again', DAY / 2, []],
])('frees space after an unsubscribe %s', async (_, wait, atOnce) => {
  const { library, publish, titles, clock } = testLibrary()
  await library.unsubscribe({ ids: [(await publish('Harbour', ['Tides'])).id], step: 'one' })
  clock.now += wait
  await library.tidy({ everythingRead: true })
  await library.undo({ step: 'one' })
  expect(await titles()).toEqual(atOnce)
  await publish('Harbour', ['Tides'])
  expect(await titles()).toEqual(['Tides'])
})

it('applies a rule over no choice, but again once it was undone', async () => {
  const { library, publish, titles } = testLibrary()
  const rule = await library.saveRule({ query: 'rope', action: 'hidden', scope: ALL })
  await publish('Harbour', ['Rope one', 'Rope two'])
  await library.mark({ ids: [1], flag: 'hidden', value: false })
  expect(await library.applyRule(rule)).toEqual([])
  expect(await titles()).toEqual(['Rope two'])

  const starring = { ...rule, action: 'starred' }
  await library.applyRule({ ...starring, step: 'star' })
  await library.undo({ step: 'star' })
  expect(await library.applyRule(starring)).toHaveLength(2)
})

it('finds what only a deleted rule hid', async () => {
  const { library, publish } = testLibrary()
  const [rope] = await Promise.all(
    ['rope', 'tar'].map((query) => library.saveRule({ query, action: 'hidden', scope: ALL })),
  )
  await publish('Harbour', ['Rope', 'Rope and tar', 'Tides'])
  await library.deleteRule(rope)
  expect(await library.rows({ ids: await library.hiddenOnlyBy(rope) })).toMatchObject([{ title: 'Rope' }])
})
