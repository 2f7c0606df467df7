import { describe, expect, it } from 'vitest'
import { hashText } from '../../src/model/hash.ts'
import { flatten } from '../../src/sources/server/account/feeds.ts'
import { pairCopies } from '../../src/library/identity/server-copies.ts'
import { unflatten } from '../../src/sources/server/engine/placement.ts'
import { entryOf, restoreSigns } from '../../src/sources/server/greader/items.ts'
import { withoutProxy } from '../../src/sources/server/miniflux/entries.ts'

const copy = ([url, title, published]) => ({
  fingerprint: { url: hashText(url), title: hashText(title), html: 0, published },
  row: { url },
})
const pairs = (ours, theirs) => [...pairCopies(ours.map(copy), theirs.map(copy), () => true)]

describe('a server’s copy of a story', () => {
  it.each([
    ['a date cut to seconds', ['//a/1', 'T', 5400], ['//a/1', 'T', 5000]],
    ['a respelt title', ['//a/1', '<T>', 5000], ['//a/1', 'T', 5000]],
    ['a made-up date and a cleaned link', ['//a/1?utm_source=x', 'T', 0], ['//a/1', 'T', 9000]],
    ['a made-up link and date', ['', 'T', 0], ['//a/', 'T', 9000]],
    ['a made-up title', ['', '', 5000], ['', 'Its first words', 5000]],
  ])('is recognised with %s', (_, ours, theirs) => expect(pairs([ours], [theirs])).toEqual([[0, 0]]))

  it.each([
    ['a link', [['//a/status', 'Down', 5000]], [['//a/status', 'Up', 9000]]],
    ['a title', [['//a/1', 'Links', 5000]], [['//a/2', 'Links', 9000]]],
    ['a date', [['//a/?p=1', 'One', 5000]], [['//a/?p=2', 'Two', 5000]]],
    [
      'a link and title that the feed repeats',
      [
        ['//a/w', 'Weather', 1000],
        ['//a/w', 'Weather', 2000],
      ],
      [['//a/w', 'Weather', 3000]],
    ],
  ])('is not taken for another that shares %s', (_, ours, theirs) => expect(pairs(ours, theirs)).toEqual([]))
})

it.each([[[]], [['A', 'B']], [['A / B', 'C/D']], [['A /', '/ B', '/']]])(
  'folders %j survive flattening',
  (folder) => expect(unflatten(flatten(folder))).toEqual(folder),
)

it('restores FreshRSS’s signs, but not beside Japanese', () =>
  expect(restoreSigns('Q＆A ＜速報＞')).toBe('Q&A ＜速報＞'))

it('reads an id beyond 53 bits, and drops links that are not to the web', () => {
  const { id, item } = entryOf(
    {
      id: 'tag:google.com,2005:reader/item/7fffffffffffffff',
      origin: { streamId: 'feed/1' },
      title: 7,
      canonical: [{ href: 'javascript:alert(1)' }],
      enclosure: [{ href: 'data:text/html,x' }, null],
    },
    new Set(),
  )
  expect(id).toBe('9223372036854775807')
  expect(item).toMatchObject({ title: '', url: undefined, enclosures: [], html: '' })
})

it('undoes Miniflux’s proxy only where it hides a web address', () => {
  const link = (to) => `https://m.example/proxy/${'k'.repeat(43)}=/${btoa(to)}`
  expect(withoutProxy(`${link('http://a.example/p.png')} 2x`)).toBe('http://a.example/p.png 2x')
  expect(withoutProxy(link('javascript:1'))).toBe(link('javascript:1'))
})
