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
