import { describe, expect, it } from 'vitest'
import { LONG_AGO } from '../support/feeds.ts'
import { DAY, testLibrary } from '../support/library.ts'

const story = (title, fields) => ({
  title,
  guid: '',
  link: `https://site.example/${title}`,
  date: LONG_AGO,
  html: `About ${title}.`,
  ...fields,
})
const LOG = 'https://site.example/log'
const later = LONG_AGO + DAY

/** Delivers the first reply, reads all of it, delivers the second, and tells what is there and what is unread. */
async function twoReplies(first, second) {
  const { publish, library, ids, titles } = testLibrary()
  await publish('Harbour', first)
  await library.mark({ ids: await ids({ kind: 'all' }), flag: 'read', value: true })
  await publish('Harbour', second)
  return { all: (await titles()).sort().join(), unread: (await titles({ kind: 'unread' })).sort().join() }
}

describe('no story is lost, doubled or made unread again', () => {
  it.each([
    ['items are reordered', [story('a'), story('b')], [story('b'), story('a')], 'a,b', ''],
    [
      'a guid moves to https',
      [story('a', { guid: 'http://s/1' })],
      [story('a', { guid: 'https://s/1' })],
      'a',
      '',
    ],
    [
      'a link without a guid moves to https',
      [story('a', { link: 'http://s.example/a' })],
      [story('a', { link: 'https://s.example/a' })],
      'a',
      '',
    ],
    ['a title is edited without a guid', [story('a')], [story('a', { title: 'A' })], 'A', ''],
    [
      'the title is edited of an item with no guid, link or date',
      [story('a', { link: '', date: null })],
      [story('a', { link: '', date: null, title: 'A' })],
      'A',
      '',
    ],
    [
      'a title is edited among items with one link and date',
      [story('a', { link: LOG }), story('b', { link: LOG })],
      [story('a', { link: LOG, title: 'A' }), story('b', { link: LOG })],
      'A,b',
      '',
    ],
    [
      'title, link and body are edited under one guid',
      [story('a', { guid: '1' })],
      [story('b', { guid: '1' })],
      'b',
      '',
    ],
    ['every guid is new at every fetch', [story('a', { guid: '1' })], [story('a', { guid: '2' })], 'a', ''],
    [
      'the site moves to another domain',
      [story('a')],
      [story('a', { link: 'https://new.example/a' })],
      'a',
      '',
    ],
    [
      'a second item takes the same guid',
      [story('a', { guid: 'x' })],
      [story('b', { guid: 'x' }), story('a', { guid: 'x' })],
      'a,b',
      'b',
    ],
    [
      'one of two items with one guid leaves',
      [story('a', { guid: 'x' }), story('b', { guid: 'x' })],
      [story('b', { guid: 'x' })],
      'a,b',
      '',
    ],
    [
      'a new story takes over the one guid',
      [story('a', { guid: 'x' })],
      [story('b', { guid: 'x', date: later })],
      'a,b',
      'b',
    ],
    [
      'a new story takes over the one link',
      [story('a', { link: LOG })],
      [story('b', { link: LOG, date: later })],
      'a,b',
      'b',
    ],
    [
      'a title and link come round again on a new day',
      [story('a', { guid: '1' })],
      [story('a', { guid: '2', date: later })],
      'a,a',
      'a',
    ],
    [
      'a story replaces another with its link and date',
      [story('a', { guid: '1', link: LOG })],
      [story('b', { guid: '2', link: LOG })],
      'a,b',
      'b',
    ],
  ])('when %s', async (_, first, second, all, unread) => {
    expect(await twoReplies(first, second)).toEqual({ all, unread })
  })

  it('when two feeds share their guids', async () => {
    const { publish, mark, titles } = testLibrary()
    await publish('Harbour', [story('a', { guid: '1' })])
    await mark('a', 'read')
    await publish('Hills', [story('b', { guid: '1' })])
    expect([await titles(), await titles({ kind: 'unread' })]).toEqual([['b', 'a'], ['b']])
  })
})
