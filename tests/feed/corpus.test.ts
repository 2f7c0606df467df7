import { existsSync, readFileSync } from 'node:fs'
import { decodeHTML } from 'entities/decode'
import { describe, expect, it } from 'vitest'
import { parseFeed } from '../../src/feed/index.ts'

const CORPUS = new URL('../../../shared/corpus/', import.meta.url)

/** Cases whose expected value is wrong for a person reading the feed: the keys that differ, and why. */
const KNOWN_DIFFERENCES = {}

const collapse = (text) => text.replace(/\s+/g, ' ').trim()
const squeeze = (text) => text.replace(/\s+/g, '')
const normalise = (url) => (url ? new URL(url).href : null)
const second = (time) => (time == null ? null : Math.floor(new Date(time).getTime() / 1000))

function check(feed, key, expected) {
  if (key === 'items.length') return expect(feed.items.length, key).toBe(expected)
  if (key === 'ids.distinct')
    return expect(new Set(feed.items.map((item) => item.id)).size, key).toBe(expected)
  const [, index, field = key] = /^items\.(\d+)\.(\w+)$/.exec(key) ?? []
  const subject = index ? feed.items[index] : feed
  switch (field) {
    case 'title':
      return expect(collapse(subject.title), key).toBe(collapse(expected))
    case 'url':
    case 'siteUrl':
      return expect(normalise(subject[field]), key).toBe(normalise(expected))
    case 'published':
      return expect(second(subject.published), key).toBe(second(expected))
    case 'enclosure':
      return expect(
        subject.enclosures.map(({ url }) => normalise(url)),
        key,
      ).toContain(normalise(expected))
    case 'text':
      return expect(squeeze(decodeHTML(subject.html.replace(/<[^>]*>/g, ''))), key).toContain(
        squeeze(expected),
      )
    default:
      throw new Error(`Unknown expectation ${key}`)
  }
}

describe.each(['real', 'conformance', 'quirks'])('corpus: %s', (folder) => {
  const index = new URL(`${folder}/cases.json`, CORPUS)
  if (!existsSync(index)) return it.skip('needs ../shared/corpus, which is absent', () => {})

  for (const { file, url, contentType, expect: expected } of JSON.parse(readFileSync(index, 'utf8'))) {
    it(file, () => {
      const feed = parseFeed(readFileSync(new URL(file, index)), { url, contentType })
      const known = KNOWN_DIFFERENCES[`${folder}/${file}`]
      for (const [key, value] of Object.entries(expected))
        if (!known?.keys.includes(key)) check(feed, key, value)
      expect(new Set(feed.items.map((item) => item.id)).size).toBe(feed.items.length)
    })
  }
})
