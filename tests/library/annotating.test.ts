import { describe, expect, it } from 'vitest'
import { addHighlight, deleteHighlight, saveNote } from '../../src/app/annotations/annotating.ts'
import { numbered } from '../support/feeds.ts'
import { testLibrary } from '../support/library.ts'

const welcomeUrl = 'https://welcome.example/feed'
const quote = { exact: 'The text of', prefix: '', suffix: ' Gulls.', start: 0 }
const texts = (notes) => notes.map(({ text }) => text).sort()

function device() {
  const own = testLibrary()
  const worker = { call: (method, request) => own.library[method.split('/')[1]](request) }
  const parts = { worker, notices: { offerUndo: (_, undo) => (parts.undo = undo) } }
  const annotations = async () => own.library.annotations({ id: await own.idOf('Gulls') })
  return {
    ...own,
    parts,
    annotations,
    async write(text) {
      const [highlight] = (await annotations()).highlights
      await saveNote(parts, { id: highlight.id, quote: highlight, notes: highlight.notes }, text)
    },
  }
}

async function exchange(...devices) {
  const backups = await Promise.all(
    devices.map(async ({ library }) => (await library.backup({ welcomeUrl })).text()),
  )
  for (const [i, { library }] of devices.entries())
    await library.restore({ file: new Blob([backups[1 - i]]), welcomeUrl })
}

async function highlighted(others = ['Ferries']) {
  const one = device()
  const feed = await one.publish('Harbour', ['Gulls', ...others])
  await addHighlight(one.parts, await one.idOf('Gulls'), quote)
  await one.write('Zebra first')
  return { ...one, feed }
}

describe('two devices', () => {
  it('both keep their edit of one note, until one joins them', async () => {
    const [a, b] = [await highlighted(), device()]
    await exchange(a, b)
    await a.write('From A')
    await b.write('From B')
    await exchange(a, b)
    for (const each of [a, b])
      expect(texts((await each.annotations()).highlights[0].notes)).toEqual(['From A', 'From B'])
    await b.write('Both')
    await exchange(a, b)
    expect(texts((await a.annotations()).highlights[0].notes)).toEqual(['Both'])
  })

  it('keep a note that was written on a highlight that the other deleted', async () => {
    const [a, b] = [await highlighted(), device()]
    await exchange(a, b)
    await b.write('Still mine')
    await deleteHighlight(a.parts, (await a.annotations()).highlights[0])
    await exchange(a, b)
    for (const each of [a, b])
      expect(await each.annotations()).toMatchObject({ highlights: [], notes: [{ text: 'Still mine' }] })
  })
})

it('keeps a highlighted story of a removed feed, and brings a deleted highlight back with its note', async () => {
  const { library, feed, parts, titles, counts } = await highlighted()
  await library.unsubscribe({ ids: [feed.id] })
  expect(await titles(feed.view)).toEqual(['Gulls'])
  const before = await library.annotated()
  await deleteHighlight(parts, before[0].highlights[0])
  expect([await library.annotated(), (await counts()).annotated]).toEqual([[], undefined])
  expect(await library.article({ id: before[0].row.id })).toMatchObject({ title: 'Gulls' })
  await parts.undo()
  expect((await library.annotated())[0].highlights).toEqual(before[0].highlights)
})

it('shows the highlights of a duplicate, and lists them once', async () => {
  const { library, publish, parts, rows } = await highlighted([])
  const [{ url: link }] = await rows()
  const [{ id }] = await rows((await publish('Digest', [{ title: 'Gulls', link }])).view)
  await addHighlight(parts, id, { ...quote, exact: 'Gulls', start: 12 })
  expect((await library.annotated()).map(({ highlights }) => highlights.length)).toEqual([2])
  expect((await library.annotations({ id })).highlights).toHaveLength(2)
})

it('passes over values of another shape', async () => {
  const { library, idOf } = await highlighted()
  const id = await idOf('Ferries')
  const odd = {
    'highlight:a': 'x',
    'highlight:b': { exact: 3 },
    'note:a:1': {},
    'highlight:c': { exact: 'text', start: 'x' },
  }
  await library.setFields({ edits: Object.entries(odd).map(([field, value]) => ({ id, field, value })) })
  expect(await library.annotations({ id })).toMatchObject({
    highlights: [{ exact: 'text', prefix: '', start: 0 }],
    notes: [],
  })
})

it.each([1, 2500])('finds a note among %i other stories, and forgets it once it is edited', async (count) => {
  const { library, search, write } = await highlighted(numbered(count))
  await library.settle()
  expect(await search('zebra gulls')).toEqual(['Gulls'])
  expect(await search('gulls -zebra')).toEqual([])
  const { excerpts } = await library.list({ view: { kind: 'search', query: 'zebra' } })
  expect(Object.values(excerpts)).toEqual([{ field: 'note', text: 'Zebra first' }])
  await write('Yak')
  expect([await search('zebra'), await search('yak')]).toEqual([[], ['Gulls']])
})
