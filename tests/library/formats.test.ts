// Each folder in fixtures/ is one library, as a released format stored it and backed it up. They are never edited.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { mapStore, testLibrary } from '../support/library.ts'

const FIXTURES = join(import.meta.dirname, 'fixtures')

describe.each(readdirSync(FIXTURES).filter((name) => /^format-\d+$/.test(name)))('%s', (folder) => {
  const read = (name) => readFileSync(join(FIXTURES, folder, name), 'utf8')
  const stored = async () => testLibrary(mapStore(new Map(Object.entries(JSON.parse(read('records.json'))))))
  async function restored() {
    const stock = testLibrary()
    await stock.library.restore({ file: new Blob([read('backup.json')]), welcomeUrl: '' })
    return stock
  }

  it.each([
    ['the stored library', stored],
    ['the backup', restored],
  ])('opens %s whole, and still knows every item of its feed', async (_, open) => {
    const { library, rows, titles, idOf, search, counts, publish } = await open()
    expect(await library.launch({ welcomeUrl: '' })).toMatchObject({
      defaultFeed: 1,
      settings: { theme: 'dark', searches: ['tides'], rules: [{ query: 'title:sponsor', action: 'hidden' }] },
    })
    expect((await rows()).slice(0, 3)).toMatchObject([
      { title: 'Café tides 港', author: 'Pilot', alsoIn: ['Hills'], read: false },
      { title: 'Episode', starred: true, media: 'audio' },
      { title: 'No guid', read: true },
    ])
    expect(await counts()).toMatchObject({
      unread: 98,
      starred: 1,
      hidden: 1,
      folders: { '["Places","Sea"]': 2 },
    })
    expect(await titles({ kind: 'hidden' })).toEqual(['Sponsor: rope'])
    expect(await library.article({ id: await idOf('Episode') })).toMatchObject({
      position: 65,
      episodes: [{ url: 'https://a.example/1.mp3' }],
    })
    expect([await search('"zephyr blew"'), await search('cafe 港')]).toEqual([['No guid'], ['Café tides 港']])

    // With every title and text edited, only the ids can tell that these are the same items.
    const edited = read('harbour.xml').replaceAll('<title>', '<title>New ').replaceAll('The text', 'Words')
    expect((await publish('Harbour', edited)).added).toEqual([])
    expect(await library.damaged()).toEqual([])
  })
})

it.each(['records', 'backup'])('opens what format 2 added, from its %s', async (name) => {
  const text = readFileSync(join(FIXTURES, 'format-2', `${name}.json`), 'utf8')
  const { library, rows } = testLibrary(
    mapStore(new Map(name === 'records' ? Object.entries(JSON.parse(text)) : [])),
  )
  if (name === 'backup') await library.restore({ file: new Blob([text]), welcomeUrl: '' })
  expect(await rows({ kind: 'tag', name: 'Later' })).toMatchObject([{ title: 'Moss', feedTitle: 'Woods' }])
  const { id } = (await rows({ kind: 'tag', name: 'Later' }))[0]
  expect((await library.article({ id })).body).toMatchObject({
    html: 'Gone.',
    kept: [{ html: 'Green and soft.', chosen: true }],
  })
  expect((await library.catalog()).feeds.map(({ title }) => title)).not.toContain('Woods')
})
