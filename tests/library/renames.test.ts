import { expect, it } from 'vitest'
import { testLibrary } from '../support/library.ts'

const ALL = { kind: 'all' }
const settingsOf = async ({ library }) => (await library.launch({ welcomeUrl: '' })).settings

async function stocked() {
  const stock = testLibrary()
  const { library, publish, idOf } = stock
  const { id } = await publish('Harbour', ['Tides'], { folder: ['Places', 'Sea'] })
  await library.tag({ ids: [await idOf('Tides')], tag: 'Gear', value: true })
  await library.edit({ edits: [{ id, patch: { customTitle: 'Quay' } }] })
  for (const query of ['text folder:sea', 'folder:"Places/Sea" -tag:gear OR tag:GEAR', 'feed:quay'])
    await library.saveSearch({ query, saved: true })
  await library.saveRule({
    query: 'rope',
    action: 'tag',
    tag: 'Work, Gear',
    scope: { kind: 'folder', path: ['Places', 'Sea'] },
  })
  return { ...stock, id }
}

async function renameAll({ library, id }) {
  await library.renameFolder({ path: ['Places', 'Sea'], name: 'Deep sea water', step: 'all' })
  await library.renameFolder({ path: ['Places'], name: 'World', step: 'all' })
  await library.renameTag({ from: 'Gear', to: 'Kit', step: 'all' })
  await library.edit({ edits: [{ id, patch: { customTitle: 'Pier' } }], step: 'all' })
}

const RENAMED = {
  searches: [
    'text folder:"Deep sea water"',
    'folder:"World/Deep sea water" -tag:"Kit" OR tag:"Kit"',
    'feed:"Pier"',
  ],
  rules: [{ tag: 'Work, Kit', scope: { path: ['World', 'Deep sea water'] } }],
}

it('has saved searches and rules follow a folder, tag and feed', async () => {
  const stock = await stocked()
  await renameAll(stock)
  expect(await settingsOf(stock)).toMatchObject(RENAMED)
  for (const query of RENAMED.searches) expect(await stock.search(query)).toEqual(['Tides'])
  await stock.publish('Harbour', ['Rope', 'Tides'])
  expect((await stock.rows())[0]).toMatchObject({ title: 'Rope', tags: ['Kit', 'Work'] })
})

it('has them follow an undo', async () => {
  const stock = await stocked()
  const before = await settingsOf(stock)
  await renameAll(stock)
  await stock.library.undo({ step: 'all' })
  expect([await settingsOf(stock), (await stock.rows())[0].tags]).toEqual([before, ['Gear']])
})

it('has those from another library follow a rename that it never heard of', async () => {
  const [here, there] = [await stocked(), await stocked()]
  await here.library.updateSettings({ rules: [], searches: [] })
  await renameAll(here)
  there.clock.now = here.clock.now + 1000
  const { rules, searches } = await settingsOf(there)
  await there.library.updateSettings({ rules: [], searches: [] })
  await there.library.updateSettings({ rules, searches })
  await here.library.restore({ file: await there.library.backup({ welcomeUrl: '' }), welcomeUrl: '' })
  expect(await settingsOf(here)).toMatchObject(RENAMED)
})

it('takes a new folder with an old name for another', async () => {
  const stock = await stocked()
  const { library, publish } = stock
  await library.renameFolder({ path: ['Places'], name: 'World' })
  await publish('Hills', ['Scree'], { folder: ['Places'] })
  await library.saveRule({ query: 'scree', action: 'read', scope: { kind: 'folder', path: ['Places'] } })
  await library.renameFolder({ path: ['Places'], name: 'Heights' })
  expect((await settingsOf(stock)).rules.map(({ scope }) => scope.path)).toEqual([
    ['World', 'Sea'],
    ['Heights'],
  ])
})

it('renames a tag in one write, also where only its case changes, or it joins another', async () => {
  const { library, publish, store, counts } = testLibrary()
  await publish('Harbour', ['Tides', 'Boats'])
  await library.tag({ ids: [1], tag: 'gear', value: true })
  await library.tag({ ids: [2], tag: 'Kit', value: true })
  await library.saveRule({ query: 'rope', action: 'tag', tag: 'gear', scope: ALL })
  store.writes.length = 0
  expect(await library.renameTag({ from: 'gear', to: 'Gear' })).toBe('Gear')
  expect([store.writes.filter((key) => key === 'head').length, (await counts()).tags]).toEqual([
    1,
    { Gear: 1, Kit: 1 },
  ])
  expect(await library.renameTag({ from: 'Gear', to: ' kit ' })).toBe('Kit')
  expect([(await counts()).tags, (await settingsOf({ library })).rules]).toMatchObject([
    { Kit: 2 },
    [{ tag: 'Kit' }],
  ])
})
