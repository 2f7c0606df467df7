import { deepStrictEqual } from 'node:assert'

const TIME = Date.UTC(2024, 0, 1)

/** A backup with 100 short articles a feed, a quarter of them unread. Only "Story N" has the word "wN". */
export function largeBackup(size) {
  const feeds = Array.from({ length: size / 100 }, (_, i) => ({
    id: i + 2,
    url: `https://h${i}.test/feed`,
    title: `Feed ${i}`,
    folder: [`Folder ${i % 10}`],
    addedAt: TIME,
    paused: true,
    health: {},
    pruned: [],
  }))
  const articles = Array.from({ length: size }, (_, i) => ({
    feed: Math.floor(i / 100) + 2,
    itemId: `i${i}`,
    title: `Story ${i}`,
    time: TIME - ((i * 7919) % size) * 1000,
    html: `<p>Text w${i}.</p>`,
    baseUrl: 'https://site.example/',
    marks: i % 4 ? { read: TIME + i } : i % 1000 ? {} : { starred: TIME },
  }))
  return {
    format: 'tidings-backup',
    version: 1,
    createdAt: TIME,
    settings: { retentionDays: 0 },
    feeds,
    articles,
  }
}

/** Throws unless a library's backup holds just what was restored into it, besides the welcome feed. */
export function assertSameBackup(saved, given) {
  deepStrictEqual(
    saved.feeds.filter(({ removedAt }) => !removedAt),
    given.feeds,
  )
  const articles = saved.articles.filter(({ feed }) => feed > 1)
  deepStrictEqual(articles.length, given.articles.length)
  articles.forEach((article, i) => deepStrictEqual(article, given.articles[i]))
}
