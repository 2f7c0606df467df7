import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { parseFeed } from '../../src/feed/index.ts'
import { fetchWordPress } from '../../src/net/wordpress/index.ts'
import { refusal } from './feeds.ts'

const url = 'http://quay.test/feed/'
const fixture = (name) => readFileSync(new URL(`fixtures/wordpress/${name}`, import.meta.url))
const POSTS = JSON.parse(fixture('posts.json'))

async function envelope(posts = fixture('posts.json')) {
  const direct = async (request) => ({ bytes: request.url.includes('/posts') ? posts : fixture('site.json') })
  return fetchWordPress(direct, { url })
}
async function read(posts) {
  const reply = await envelope(posts && Buffer.from(JSON.stringify(posts)))
  return parseFeed(reply.bytes, reply)
}
const post = async (changes) => (await read([{ ...POSTS.at(-1), ...changes }])).items[0]

describe.each(['rss.xml', 'atom.xml'])('beside the same site’s %s', (name) => {
  const feed = parseFeed(fixture(name), { url })
  const column = ({ items }, field) => items.map((item) => item[field])

  it.each(['id', 'title', 'url', 'published', 'author', 'categories'])('gives the same %s', async (field) => {
    expect(feed.items).toHaveLength(6)
    expect(column(await read(), field)).toEqual(column(feed, field))
  })

  it('gives the same body for every open post', async () => {
    const open = ({ items }) =>
      items.filter(({ title }) => !title.startsWith('Protected')).map(({ html }) => html)
    expect(open(await read())).toEqual(open(feed))
  })

  it('describes the site alike', async () => {
    const { title, description, siteUrl } = feed
    expect(await read()).toMatchObject({ title, description, siteUrl, warnings: [] })
  })
})

describe('a post', () => {
  it('has a plain title', async () => {
    expect((await read()).items[4].title).toBe('Fish & “chips” — it’s 1 < 2 in Tromsø')
  })

  it('is dated in UTC, not in the site’s zone', async () => {
    expect((await post()).published).toBe(Date.UTC(2026, 2, 1, 8, 30))
  })

  it('has its featured image', async () => {
    expect((await post()).image).toBe('http://quay.test/wp-content/uploads/2026/03/pier.png')
  })

  it('shows only its title when a password protects it', async () => {
    expect((await read()).items[3]).toMatchObject({
      title: 'Protected: Crew only',
      html: '<p>This post is protected by a password.</p>',
      image: undefined,
    })
  })

  it.each(['&', '&amp;', '&#038;'])('has one guid however "&" is stored: %s', async (written) => {
    const { guid } = await post({ guid: { rendered: `http://quay.test/?a=1${written}p=3` } })
    expect(guid).toBe('http://quay.test/?a=1&p=3')
  })

  it('falls back on its excerpt', async () => {
    expect((await post({ content: undefined, excerpt: { rendered: '<p>Noon.</p>' } })).html).toBe(
      '<p>Noon.</p>',
    )
  })

  it('does without what the site refuses to embed', async () => {
    const refused = [{ code: 'rest_forbidden', message: 'Sorry.', data: { status: 401 } }]
    const _embedded = { author: refused, 'wp:term': refused, 'wp:featuredmedia': refused }
    expect(await post({ _embedded })).toMatchObject({ author: undefined, categories: [], image: undefined })
  })

  it('leaves out taxonomies that a feed leaves out', async () => {
    const terms = [[{ taxonomy: 'series', name: 'Winter' }], [{ taxonomy: 'post_tag', name: 'sea' }]]
    expect((await post({ _embedded: { 'wp:term': terms } })).categories).toEqual(['sea'])
  })
})

describe('a list of posts', () => {
  it('drops entries that are not posts', async () => {
    expect((await read([null, 3, 'text', [], { title: 5, _embedded: [] }])).items).toEqual([])
  })

  it('is refused when cut short', async () => {
    const { bytes } = await envelope(fixture('posts.json').subarray(0, 4000))
    expect(refusal(bytes).kind).toBe('malformed')
  })

  it('is read after a byte order mark and blank lines', async () => {
    const reply = await envelope(Buffer.from(`\uFEFF\n\n${fixture('posts.json')}`))
    expect(parseFeed(reply.bytes, reply).items).toHaveLength(6)
  })
})
