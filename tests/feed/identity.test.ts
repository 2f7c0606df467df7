import { expect, it } from 'vitest'
import { guidId } from '../../src/feed/core/identity.ts'
import { entry, json, read, rss } from './feeds.ts'

const feedOf = (items) => rss(items.map((inside) => `<item>${inside}</item>`).join(''))
const ids = (...items) => read(feedOf(items)).items.map(({ id }) => id)
const DATE = '<pubDate>2026-03-03T07:15:00Z</pubDate>'

const EVERY_KIND = [
  '<guid>https://quay.example/é</guid>',
  '<link>/1</link>',
  '<enclosure url="/1.mp3"/>',
  DATE,
  '<pubDate>2026-03-03</pubDate><title>a</title>',
  '<description>b</description>',
  '<guid>g</guid><link>/2</link>',
  `<guid>g</guid><link>/3</link>${DATE}`,
  '<guid>g</guid><link>/3</link><title>a</title>',
  '<guid>g</guid><link>/3</link><enclosure url="/2.mp3"/>',
  '<guid>g</guid><link>/3</link><description>a</description>',
  '<guid>g</guid><link>/3</link><description>b</description>',
]

// Stored marks are keyed by these values: a failure here means that readers lose their read state.
it('keeps the stored recipe', () =>
  expect(ids(...EVERY_KIND)).toMatchInlineSnapshot(`
  [
    "1p9fpd60mr6fkc",
    "11p76ln0mgjw8g",
    "0ig9n631kw2c6f",
    "1oxgr0x0brpy6j",
    "0ivpxhi09pd2sp",
    "1g22wwt02d1u46",
    "1hr2r8m14uf20t",
    "062wb2z178xkw2",
    "0b19p5j05ad1a2",
    "123yno91aklwlv",
    "0qvd0o31x0ijfx",
    "1oqsz260hznjsy",
  ]
`))

it('does not depend on the order', () =>
  expect(ids(...EVERY_KIND.toReversed()).reverse()).toEqual(ids(...EVERY_KIND)))

it("does not depend on the feed's address", () => {
  expect(read(feedOf(EVERY_KIND), 'http://moved.example/').items.map(({ id }) => id)).toEqual(
    ids(...EVERY_KIND),
  )
})

it('gives a guid one id in every format', () => {
  const found = [
    ids('<guid> 7 </guid>')[0],
    entry('<id>7</id>').id,
    read(json({ items: [{ id: 7 }] })).items[0].id,
  ]
  expect(found).toEqual(Array(3).fill(guidId('7')))
})

it.each(['guid', 'link'])('survives a %s that moves to https', (tag) => {
  expect(ids(`<${tag}>http://quay.example/1</${tag}>`)).toEqual([guidId('https://quay.example/1')])
})

it.each(['<guid>1</guid>', '<link>/1</link>', '<enclosure url="/1.mp3"/>', DATE])(
  'survives an edited title, given %s',
  (key) => {
    expect(ids(`${key}<title>Tpyo</title>`)).toEqual(ids(`${key}<title>Typo</title>`))
  },
)

it('holds as items come and go under one guid', () => {
  const story = (n) => `<guid>g</guid><link>/${n}</link>`
  expect(ids(story(3), story(2))[1]).toBe(ids(story(2), story(1))[0])
})

it('lists an exact repeat once, under its usual id', () => {
  expect(ids('<guid>1</guid>', '<guid>1</guid>')).toEqual([guidId('1')])
})
