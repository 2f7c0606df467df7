import { expect, it } from 'vitest'
import { testLibrary } from '../support/library.ts'

const ALL = { kind: 'all' }
const ITEMS = [
  {
    title: 'Sponsor: rope',
    author: 'Chandler',
    category: 'Adverts',
    link: 'https://shop.example/rope',
    html: 'Buy now',
  },
  'Tides',
]

async function arriving(rule) {
  const stock = testLibrary()
  await stock.library.updateSettings({ rules: [{ action: 'hidden', scope: ALL, ...rule }] })
  await stock.publish('Harbour', ITEMS, { folder: ['Places', 'Sea'] })
  return stock
}

it.each([
  'title:sponsor',
  'author:chandler',
  'category:adverts',
  'link:shop.example',
  'body:"buy now"',
  '-tides',
  'nets OR (rope folder:sea after:2024)',
  'rope feed:harbour is:unread',
])('hides a new article by %s, where it can still be seen', async (query) => {
  const { titles, counts, search } = await arriving({ query })
  expect([
    await titles(),
    await titles({ kind: 'hidden' }),
    await search('rope'),
    await search('rope is:hidden'),
  ]).toEqual([['Tides'], ['Sponsor: rope'], [], ['Sponsor: rope']])
  expect(await counts()).toMatchObject({ unread: 1, hidden: 1 })
})

it.each([
  [{ kind: 'folder', path: ['Places'] }, 1],
  [{ kind: 'folder', path: ['Sea'] }, 0],
  [{ kind: 'feed', url: 'https://harbour.example/feed' }, 1],
  [{ kind: 'feed', url: 'https://hills.example/feed' }, 0],
])('keeps to its scope %j', async (scope, starred) => {
  const { counts } = await arriving({ query: 'rope', action: 'starred', scope })
  expect((await counts()).starred).toBe(starred)
})

it.each(['', '(a+)+$ .*', '"'])('takes %j as words or as nothing, never as a pattern', async (query) => {
  expect(await (await arriving({ query })).titles()).toHaveLength(2)
})

it('does not overrule the person when the article is edited', async () => {
  const { mark, publish, titles } = await arriving({ query: 'rope', action: 'read' })
  await mark('Sponsor: rope', 'read', false)
  await publish('Harbour', [{ ...ITEMS[0], html: 'More rope' }])
  expect(await titles({ kind: 'unread' })).toContain('Sponsor: rope')
})

it('previews without changing anything, and applying gives just what it changed', async () => {
  const { library, publish, mark, idOf, counts } = testLibrary()
  await publish('Harbour', ['Rope one', 'Rope two', 'Tides'])
  await mark('Rope one', 'read')
  const rule = { query: 'title:rope', action: 'read', scope: ALL }
  expect(await library.previewRule(rule)).toMatchObject({ count: 2, more: false })
  expect((await counts()).unread).toBe(2)
  expect(await library.applyRule(rule)).toEqual([await idOf('Rope two')])
})

const HEADLINES = [
  'AI writes',
  'Airport opens',
  'Aid arrives',
  'C# records',
  'C++ modules',
  'Vitamin C',
  '서울에서 축제',
]

it.each([
  ['AI', true, ['AI writes']],
  ['AI*', true, ['AI writes', 'Airport opens', 'Aid arrives']],
  ['AI', undefined, ['AI writes', 'Airport opens', 'Aid arrives']],
  ['title:C#', undefined, ['C# records']],
  ['title:C', true, ['Vitamin C']],
  ['서울', true, ['서울에서 축제']],
])('%s with whole words %s takes the same new and stored articles', async (query, wholeWords, hidden) => {
  const rule = { query, wholeWords, action: 'hidden', scope: ALL }
  const [before, after] = [testLibrary(), testLibrary()]
  await before.library.saveRule(rule)
  for (const { publish } of [before, after]) await publish('Harbour', HEADLINES)
  await after.library.applyRule(rule)
  for (const { titles } of [before, after]) expect(await titles({ kind: 'hidden' })).toEqual(hidden)
})

it('tags what arrives, and a later rule sees the tag', async () => {
  const { library, publish, titles } = testLibrary()
  await publish('Hills', ['Old rope'])
  const rule = await library.saveRule({ query: 'rope', action: 'tag', tag: 'Gear', scope: ALL })
  await library.saveRule({ query: 'tag:gear', action: 'starred', scope: ALL })
  await publish('Harbour', ITEMS)
  expect(await titles({ kind: 'starred' })).toEqual(['Sponsor: rope'])
  expect(await library.applyRule(rule)).toHaveLength(1)
  expect(await titles({ kind: 'tag', name: 'Gear' })).toEqual(['Sponsor: rope', 'Old rope'])
})
