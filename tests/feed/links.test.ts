import { expect, it } from 'vitest'
import { feedLinks } from '../../src/feed/discovery/links.ts'

const links = (html) => feedLinks(Buffer.from(html), { url: 'https://a.example/blog/post' })
const urls = (html) => links(html).map(({ url }) => url)

it('reads a declared feed with its title', () => {
  expect(
    links(
      '<link rel="alternate" type="application/atom+xml" title="Tides &raquo; Feed" href="/?a=1&amp;b=2" />',
    ),
  ).toEqual([{ url: 'https://a.example/?a=1&b=2', title: 'Tides » Feed' }])
})

it('reads minified, upper-case markup against the page’s base', () => {
  expect(
    urls('<BASE HREF=/news/><LINK HREF=index.xml REL="Alternate home" TYPE=application/rss+xml>'),
  ).toEqual(['https://a.example/news/index.xml'])
})

it('passes over other alternates, comments, scripts and script addresses', () => {
  const feed = '<link rel="alternate" type="application/rss+xml" href="/old">'
  const html = `<link rel="alternate" hreflang="fr" href="/fr"><link rel="alternate" type="application/json" href="/wp-json/wp/v2/posts/1">
    <!-- ${feed} --><script>'${feed}'</script>${feed.replace('/old', 'javascript:x')}`
  expect(urls(html)).toEqual([])
})

it('falls back on the site’s own links that are named like feeds', () => {
  expect(
    urls('<a href="/about">About</a><a href="/rss.xml">RSS</a><a href="https://b.example/feed">A friend</a>'),
  ).toEqual(['https://a.example/rss.xml'])
})

it('ends on tags that never close', () => {
  expect(urls('<a href="'.repeat(100_000) + `<a ${'x '.repeat(500_000)}`)).toEqual([])
})
