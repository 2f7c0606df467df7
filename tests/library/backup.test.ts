import { describe, expect, it } from 'vitest'
import { chunksOf } from '../../src/sources/backup/splitter.ts'
import { DAY, START, testLibrary, snapshot } from '../support/library.ts'

const welcomeUrl = 'https://welcome.example/feed'
const backUp = async ({ library }) => (await library.backup({ welcomeUrl })).text()
const restore = ({ library }, content, url = welcomeUrl) =>
  library.restore({ file: new Blob([content]), welcomeUrl: url })

async function stocked() {
  const stock = testLibrary()
  const episode = {
    title: 'Café "港" \\ {x]',
    author: 'Pilot',
    category: 'Sea',
    extra: '<enclosure url="https://a.example/1.mp3" type="audio/mpeg"/>',
  }
  await stock.publish('Harbour', [episode, 'Ferries', 'Gulls'], { folder: ['Places'] })
  await stock.publish('Hills', ['Scree'])
  await stock.mark('Ferries', 'starred')
  await stock.mark('Scree', 'read')
  await stock.library.setPosition({ id: await stock.idOf(episode.title), seconds: 65 })
  await stock.library.tag({ ids: [await stock.idOf('Gulls')], tag: '__proto__', value: true })
  await stock.library.updateSettings({
    theme: 'dark',
    searches: ['tides'],
    rules: [{ query: 'ad', action: 'hidden', scope: { kind: 'all' } }],
  })
  return stock
}

describe('restoring into an empty library', () => {
  const sorted = (_, value) =>
    value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value
  it.each([
    ['as written', (text) => text],
    ['with a byte-order mark and Windows line ends', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['as UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    [
      'with null for what is absent',
      (text) => {
        const backup = JSON.parse(text)
        const articles = backup.articles.map((article) => ({ author: null, enclosures: null, ...article }))
        return JSON.stringify({ ...backup, articles })
      },
    ],
    ['on one line', (text) => JSON.stringify(JSON.parse(text))],
    ['indented, with sorted keys', (text) => JSON.stringify(JSON.parse(text), sorted, '\t')],
  ])('gives the same library from a backup %s', async (_, resave) => {
    const [from, to] = [await stocked(), testLibrary()]
    expect(await restore(to, resave(await backUp(from)))).toEqual({ feeds: 2, articles: 4 })
    expect(await snapshot(to)).toEqual(await snapshot(from))
  })

  it('drops the welcome feed that the backup had dropped', async () => {
    const to = testLibrary()
    await to.library.launch({ welcomeUrl })
    await restore(to, await backUp(await stocked()))
    expect((await to.library.catalog()).feeds.map(({ title }) => title)).toEqual(['Harbour', 'Hills'])
  })

  it('takes another installation’s welcome feed for its own', async () => {
    const [from, to] = [testLibrary(), testLibrary()]
    await from.library.launch({ welcomeUrl })
    await restore(to, await backUp(from), 'https://here.example/welcome.xml')
    expect((await to.library.catalog()).feeds.map(({ url }) => url)).toEqual([
      'https://here.example/welcome.xml',
    ])
  })

  it('remembers what retention removed', async () => {
    const [from, to] = [await stocked(), testLibrary()]
    await from.library.tidy({ everythingRead: true })
    await restore(to, await backUp(from))
    expect((await to.publish('Hills', ['Scree'])).added).toEqual([])
  })
})

it('merges into a used library, the later mark winning, and a second time changes nothing', async () => {
  const [there, here] = [await stocked(), await stocked()]
  await here.mark('Gulls', 'read')
  there.clock.now = START + DAY
  await there.mark('Scree', 'read', false)
  await there.publish('Woods', ['Moss'])
  here.clock.now = START + 2 * DAY
  await here.mark('Ferries', 'starred', false)
  await here.library.updateSettings({ theme: 'light', searches: ['tides', 'moss'] })

  const text = await backUp(there)
  expect(await restore(here, text)).toEqual({ feeds: 1, articles: 1 })
  const merged = await snapshot(here)
  expect(merged.articles.filter(({ read, starred }) => read || starred).map(({ title }) => title)).toEqual([
    'Gulls',
  ])
  expect(merged.settings).toMatchObject({
    theme: 'light',
    searches: ['tides', 'moss'],
    rules: [{ query: 'ad' }],
  })
  await restore(here, text)
  expect(await snapshot(here)).toEqual(merged)
})

it.each([
  ['empty', () => '', /^The file is empty/],
  ['another kind of file', () => '{"feeds":[{"url":1}]}', /^Line 1: This file is not a Tidings backup/],
  [
    'from a newer version',
    (text) => text.replace('"version":3', '"version":4').replace('"itemId"', '"x"'),
    /^Line 1: .*newer Tidings/,
  ],
  ['cut short in an article', (text) => text.slice(0, -40), /^Line 10: The file is cut short/],
  ['cut short between articles', (text) => text.slice(0, -4), /^Line 10: /],
  ['broken in the middle', (text) => text.replace('"title":"Ferries"', '"title" "Ferries"'), /^Line 8: /],
  ['missing a field', (text) => text.replace('"title":"Scree",', ''), /^Line 10: “article.title” is missing/],
  ['naming a feed that it lacks', (text) => text.replace('"feed":2', '"feed":9'), /^Line 10: .*feed 9/],
  [
    'wrong deep in an indented entry',
    (text) => JSON.stringify(JSON.parse(text.replace('"title":"Ferries"', '"title":5')), null, 1),
    /^Line \d\d+: “article.title” should be text/,
  ],
])('refuses a file that is %s, and changes nothing', async (_, spoil, message) => {
  const to = testLibrary()
  await to.publish('Woods', ['Moss'])
  const before = new Map(to.store.records)
  await expect(restore(to, spoil(await backUp(await stocked())))).rejects.toThrow(message)
  expect(to.store.records).toEqual(before)
})

it.each([
  ['a script as a link', ['https://site.example/posts/hills', 'javascript:'], { url: 1 }],
  ['a wrong setting', ['"dark"', '"plaid"'], { theme: 1 }],
  ['a number as an author', ['"author":"Pilot"', '"author":5'], { author: 1 }],
])('leaves out %s, says so, and restores the rest', async (_, spoil, dropped) => {
  const [from, to] = [await stocked(), testLibrary()]
  expect(await restore(to, (await backUp(from)).replace(...spoil))).toMatchObject({ dropped })
  expect(await to.titles()).toEqual(await from.titles())
  expect([...to.store.records].filter(([key]) => !key.startsWith('bodies')).join()).not.toContain(spoil[1])
})

it.each(['read', 'write'])(
  'reports a failed %s among its batches, and finishes when run again',
  async (step) => {
    const [from, to] = [testLibrary(), testLibrary()]
    const long = (title) => ({ title, html: `${title} `.repeat(200_000) })
    await from.publish('Harbour', ['Tides', 'Gulls', 'Ropes', 'Boats', 'Piers', 'Masts'].map(long))
    const text = await backUp(from)
    const working = to.store[step]
    to.store[step] = (...given) =>
      to.store.writes.some((key) => key.startsWith('bodies:'))
        ? Promise.reject(new Error('The disk is gone.'))
        : working.apply(to.store, given)
    await expect(restore(to, text)).rejects.toThrow('The disk is gone.')
    to.store[step] = working
    expect((await restore(to, text)).articles).toBeGreaterThan(0)
    expect(await to.titles()).toEqual(await from.titles())
  },
)

it.each([
  ['utf-8', 2 ** 22 / 8],
  ['utf-8', 600_001],
  ['utf-16le', 600_001],
])('reads a large file in %s without cutting a character', async (encoding, repeats) => {
  const text = `{${'€𝄞 '.repeat(repeats).slice(0, -1)}`
  let read = ''
  for await (const { chunk } of chunksOf(new Blob([Buffer.from(text, encoding)]))) read += chunk
  expect(read === text).toBe(true)
})

it('keeps what a cancelled restore had added, and finishes it the next time', async () => {
  const [from, to] = [testLibrary(), testLibrary()]
  const items = Array.from({ length: 100 }, (_, i) => ({ title: `Story ${i}`, html: `${i} `.repeat(40_000) }))
  await from.publish('Sea', items)
  const request = { file: await from.library.backup({ welcomeUrl: '' }), welcomeUrl: '' }
  to.changes.push = ({ counts }) => counts?.unread > 0 && to.library.cancelRestore()
  await expect(to.library.restore(request)).rejects.toThrow('What it had added stays')
  const { unread } = await to.counts()
  expect([unread > 0, unread < 100]).toEqual([true, true])
  delete to.changes.push
  expect(await to.library.restore(request)).toMatchObject({ articles: 100 - unread })
})
