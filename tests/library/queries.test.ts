import { existsSync, readFileSync } from 'node:fs'
import fc from 'fast-check'
import { beforeAll, describe, expect, it } from 'vitest'
import { parseQuery } from '../../src/library/query/parse.ts'
import { upgradeQuery } from '../../src/library/query/upgrade.ts'
import { START, testLibrary, worded } from '../support/library.ts'

const local = (month, day) => new Date(2024, month - 1, day).getTime()
const stock = testLibrary()
let harbour

beforeAll(async () => {
  const items = [
    { title: 'Tide tables', html: 'red', date: local(1, 20) },
    { title: 'Ferry times', html: 'red blue', date: local(1, 20) - 1000 },
    { title: 'Rope', html: 'blue', date: local(1, 10) },
  ]
  harbour = await stock.publish('Harbour', items, { folder: ['Places', 'Sea news'] })
  await stock.publish('Hills', [{ title: 'Boots', html: 'red', date: local(1, 5) }], { folder: ['News'] })
  const words = {
    title: 'This or that',
    html: 'Call f(x), tag: rope. It is late after: dark',
    date: local(0, 1),
  }
  await stock.publish('Letters', [words], { folder: ['Newsletters'] })
  await stock.mark('Rope', 'starred')
  await stock.mark('Tide tables', 'read')
  await stock.library.tag({ ids: [await stock.idOf('Boots')], tag: 'Work', value: true })
  await stock.library.tag({ ids: [await stock.idOf('Rope')], tag: 'Work out', value: true })
})

it.each([
  ['tide OR boots', ['Tide tables', 'Boots']],
  ['tide or boots', []],
  ['red blue OR boots', ['Ferry times', 'Boots']],
  ['blue (ferry OR boots)', ['Ferry times']],
  ['red AND NOT blue', ['Tide tables', 'Boots']],
  ['red -(tide OR ferry)', ['Boots']],
  ['red -(ferry -tide)', ['Tide tables', 'Boots']],
  ['((tide)OR(boots))', ['Tide tables', 'Boots']],
  ['title:(rope OR red)', ['Rope']],
  ['title: rope', ['Rope']],
  ['tide OR is:starred', ['Tide tables', 'Rope']],
  ['(red feed:hills) OR (blue -is:starred)', ['Ferry times', 'Boots']],
  ['f(x)', ['This or that']],
  ['after:2024-01-20', ['Tide tables']],
  ['red before:2024/1/20', ['Ferry times', 'Boots']],
  ['before:2024', ['This or that']],
  ['after:2024-01 -after:2024-01-06', ['Boots']],
  ['blue after:3w', ['Ferry times']],
  ['after:today', []],
  ['red folder:places', ['Tide tables', 'Ferry times']],
  ['blue folder:"Places/Sea news"', ['Ferry times', 'Rope']],
  ['folder:news', ['Boots']],
  ['folder:newsl', ['This or that']],
  ['tag:work', ['Boots']],
  ['tag:"work OUT"', ['Rope']],
  ['tag:wo*', ['Rope', 'Boots']],
  ['red -tag:work', ['Tide tables', 'Ferry times']],
])('%s', async (query, titles) => expect(await stock.search(query)).toEqual(titles))

it('keeps to a view, read articles included', async () => {
  const within = (view) => stock.titles({ kind: 'search', query: 'red OR blue', within: view })
  await stock.library.updateSettings({ hideRead: true })
  expect(await within(harbour.view)).toEqual(['Tide tables', 'Ferry times', 'Rope'])
  expect(await within({ kind: 'unread' })).toEqual(['Ferry times', 'Rope', 'Boots'])
  expect(await within({ kind: 'tag', name: 'Work' })).toEqual(['Boots'])
})

it.each([
  ['red (tide OR rope', 'The parenthesis at character 5 is never closed.'],
  ['red) tide', 'The parenthesis at character 4 closes nothing.'],
  ['red ()', 'The parenthesis at character 5 holds nothing.'],
  ['red OR', '“OR” at character 5 needs something after it.'],
  ['red OR OR tide', '“OR” at character 5 needs something after it.'],
  ['(OR red)', '“OR” at character 2 needs something before it.'],
  ['red tag:', '“tag:” at character 5 needs something after it.'],
  ['is:new', '“new” at character 4 is not unread, read, starred or hidden.'],
  ['after:2024-02-30', '“2024-02-30” at character 7 is not a date such as 2025-03-31, today or 7d.'],
  ['('.repeat(9000), '“(” at character 33 is nested too deeply.'],
  ['a'.repeat(501), 'The term at character 1 is longer than 500 characters.'],
])('says where a query goes wrong: %#', async (query, message) => {
  const page = await stock.library.list({ view: { kind: 'search', query } })
  expect([page.ids, worded(page.problem).message]).toEqual([[], message])
})

it('points out an open quote, and searches all the same', async () => {
  const page = await stock.library.list({ view: { kind: 'search', query: 'red "tide tab' } })
  expect(page).toMatchObject({ rows: [{ title: 'Tide tables' }], problem: { start: 4, end: 13 } })
})

describe('a query of stored format 1', () => {
  it.each(['title:sponsor  -"high water" is:unread', 'C++ e-mail', 'feed:“a (b)”', '"a OR b"'])(
    'stays %s',
    (query) => expect(upgradeQuery(query)).toBe(query),
  )

  it.each([
    ['this OR that', ['This or that']],
    ['tide OR boots', []],
    ['(red -blue', ['Tide tables', 'Boots']],
    ['(-blue) red', ['Ferry times']],
    ['-(red blue)', ['Rope']],
    ['tag:rop', ['This or that']],
    ['after:dark', ['This or that']],
    ['is:late', ['This or that']],
    ['title: blue', ['Ferry times', 'Rope']],
    ['"tide tab', ['Tide tables']],
    ['"tide tab"*', []],
    ['NOT red', []],
  ])('%s keeps its meaning', async (query, titles) =>
    expect(await stock.search(upgradeQuery(query))).toEqual(titles),
  )

  it('never becomes an error, nor gains an operator', () => {
    const pieces = [
      ...'()"“-* a',
      ' ',
      'OR',
      'AND',
      'NOT',
      'tag:',
      'before:',
      'folder:',
      'is:',
      'title:',
      'read',
    ]
    const texts = fc.sample(fc.string({ unit: fc.constantFrom(...pieces) }), { seed: 4, numRuns: 1000 })
    for (const old of texts) {
      const { query, problem } = parseQuery(upgradeQuery(old), { now: START })
      expect(problem, old).toBeUndefined()
      expect(JSON.stringify(query ?? ''), old).not.toMatch(/"kind":"(any|tag|since|folder)"/)
    }
  })
})

const REPORT = '../shared/corpus/reports/search-and-rules-ignore-signs.xml'

it.skipIf(!existsSync(REPORT))('finds the one story for each query of the reported feed', async () => {
  const { publish, search } = testLibrary()
  await publish('Signs', readFileSync(REPORT, 'utf8'))
  for (const query of [
    'C++',
    'C#',
    '.NET',
    'at&t',
    '#shorts',
    'email',
    'مدينة',
    "let's",
    '晴天',
    '서울',
    'ilik',
  ])
    expect(await search(query), query).toHaveLength(1)
})
