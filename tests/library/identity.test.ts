import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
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
const HOUR = DAY / 24
const NEWS =
  'The harbour board voted on Thursday to rebuild the north pier, with work due to start in spring.'
const pier = (fields) =>
  story('Pier to be rebuilt', { guid: 'p#0', link: 'https://site.example/pier', html: NEWS, ...fields })
const headline = (title, fields) => {
  const link = `https://site.example/${title.toLowerCase().replaceAll(' ', '-')}`
  return story(title, { guid: link, link, html: NEWS, ...fields })
}
const episode = (title, guid, file, fields) =>
  story(title, {
    guid,
    link: LOG,
    html: NEWS,
    extra: `<enclosure url="https://site.example/${file}" type="audio/mpeg"/>`,
    ...fields,
  })
const status = (title, html, date) => story(title, { guid: 'status', link: LOG, html, date })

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
    [
      'the next hour has the same date, link and blurb',
      [episode('Hour 1', '1', '1.mp3')],
      [episode('Hour 2', '2', '2.mp3')],
      'Hour 1,Hour 2',
      'Hour 2',
    ],
    [
      'the next hour has even the same guid',
      [episode('Hour 1', '1', '1.mp3')],
      [episode('Hour 2', '1', '2.mp3')],
      'Hour 1,Hour 2',
      'Hour 2',
    ],
    [
      'another episode has the same date, link and blurb',
      [episode('Gulls', '1', 'get?id=1')],
      [episode('Terns', '2', 'get?id=2')],
      'Gulls,Terns',
      'Terns',
    ],
    [
      'an episode comes again with a new guid and date',
      [episode('Gulls', '1', '1.mp3?v=1')],
      [episode('Gulls', '2', '1.mp3?v=2', { date: later })],
      'Gulls',
      '',
    ],
    [
      'episodes have one file name',
      [episode('Gulls', '1', '1/x/audio.mp3')],
      [episode('Terns', '2', '2/x/audio.mp3')],
      'Gulls,Terns',
      'Terns',
    ],
    [
      'a bulletin names its day in a parameter',
      [episode('News', '1', 'news.mp3?day=1')],
      [episode('News', '2', 'news.mp3?day=2', { date: later })],
      'News,News',
      'News',
    ],
    [
      'a tracker is put before a reissued episode',
      [episode('Gulls', '1', '1.mp3')],
      [episode('Gulls', '2', 'track/site.example/1.mp3', { date: later })],
      'Gulls',
      '',
    ],
    [
      'a show moves to another host',
      [episode('Gulls', '1', 'old/1.mp3')],
      [episode('Gulls', '2', 'new/x.mp3', { link: 'https://new.example/1' })],
      'Gulls',
      '',
    ],
    [
      'a briefing keeps its guid and title',
      [story('Briefing', { guid: 'b', link: `${LOG}/1`, html: 'Rain.' })],
      [story('Briefing', { guid: 'b', link: `${LOG}/2`, html: 'Sun.', date: later })],
      'Briefing,Briefing',
      'Briefing',
    ],
    [
      'a status feed keeps its guid and link',
      [status('Minor outage', 'Slow.', LONG_AGO)],
      [status('Major outage', 'Down.', later)],
      'Major outage,Minor outage',
      'Major outage',
    ],
    [
      'a story is retitled, added to and redated',
      [pier()],
      [pier({ title: 'Board backs plan', html: `${NEWS} It will cost a lot.`, date: later })],
      'Board backs plan',
      '',
    ],
    [
      'a guid gains a fragment',
      [pier({ guid: 'p' })],
      [pier({ guid: 'p#1', date: LONG_AGO + 3 * DAY })],
      'Pier to be rebuilt',
      '',
    ],
    [
      'a fragment and the headline change',
      [pier()],
      [pier({ guid: 'p#1', title: 'Board backs plan', date: later })],
      'Board backs plan',
      '',
    ],
    [
      'a story is listed under two fragments',
      [pier()],
      [pier({ guid: 'p#1', date: later }), pier()],
      'Pier to be rebuilt',
      '',
    ],
    [
      'fragments name the sections of a page',
      [pier({ title: 'Version 1', html: 'Fixes.' })],
      [pier({ guid: 'p#1', title: 'Version 2', html: 'Fixes.', date: later })],
      'Version 1,Version 2',
      'Version 2',
    ],
    [
      'a guid follows the headline',
      [headline('Pier to be rebiult')],
      [headline('Pier to be rebuilt', { date: later })],
      'Pier to be rebuilt',
      '',
    ],
    [
      'a guid follows a rewritten headline',
      [headline('Pier to be rebuilt')],
      [headline('Board backs plan', { date: LONG_AGO + HOUR })],
      'Board backs plan',
      '',
    ],
    [
      'an alert recurs a week later',
      [pier()],
      [pier({ guid: 'p#1', date: LONG_AGO + 7 * DAY })],
      'Pier to be rebuilt,Pier to be rebuilt',
      'Pier to be rebuilt',
    ],
    [
      'a comic has one blurb and a new picture',
      [headline('Gulls', { html: `<img src="/1.png">${NEWS}` })],
      [headline('Terns', { html: `<img src="/2.png">${NEWS}`, date: LONG_AGO + HOUR })],
      'Gulls,Terns',
      'Terns',
    ],
  ])('when %s', async (_, first, second, all, unread) => {
    expect(await twoReplies(first, second)).toEqual({ all, unread })
  })

  it('when a status comes round again word for word', async () => {
    const { publish, library, ids, titles } = testLibrary()
    const states = ['Major outage', 'All is well', 'Major outage']
    for (const [i, title] of states.entries()) {
      await library.mark({ ids: await ids({ kind: 'all' }), flag: 'read', value: true })
      await publish('Harbour', [status(title, `${title}.`, LONG_AGO - (3 - i) * DAY)])
    }
    expect([await titles(), await titles({ kind: 'unread' })]).toEqual([states, ['Major outage']])
  })

  it('when two feeds share their guids', async () => {
    const { publish, mark, titles } = testLibrary()
    await publish('Harbour', [story('a', { guid: '1' })])
    await mark('a', 'read')
    await publish('Hills', [story('b', { guid: '1' })])
    expect([await titles(), await titles({ kind: 'unread' })]).toEqual([['b', 'a'], ['b']])
  })
})

const REPORTS = join(import.meta.dirname, '../../../shared/corpus/reports')

describe.skipIf(!existsSync(REPORTS))('reported faults', () => {
  const read = (name) => readFileSync(join(REPORTS, `${name}.xml`), 'utf8')
  it.each([
    ['newest-item-has-fixed-link', 'Comet over the bay,Moon halo,Noctilucent clouds', 'Noctilucent clouds'],
    ['guid-changes-with-headline', 'Pier to be rebuilt', ''],
    ['episode-new-guid-same-file-later-date', 'Episode 41: Dredging', ''],
  ])('%s', async (name, all, unread) => {
    expect(await twoReplies(read(`${name}.1`), read(`${name}.2`))).toEqual({ all, unread })
  })

  it('same-story-twice-guid-fragment', async () => {
    expect((await twoReplies([], read('same-story-twice-guid-fragment'))).all).toBe('Pier to be rebuilt')
  })
})
