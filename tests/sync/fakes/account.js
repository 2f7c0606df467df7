/**
 * What a fake server holds for one person. `readFeed(url)` gives `{url, title, siteUrl, items}` or throws,
 * and stands for the server's own fetch.
 */
export function newAccount({ readFeed, user = 'ann', id = 1 } = {}) {
  let skew = 0
  let lastTime = 0
  let nextFeed = 1
  let nextEntry = 1

  const account = {
    id,
    user,
    password: 'api secret+é',
    webPassword: 'web secret',
    /** Tokens and API keys that are accepted. */
    keys: new Map([[`key-of-${user}`, 0]]),
    feeds: [],
    /** In order of arrival. */
    entries: [],
    folders: new Set(),
    labels: new Set(),

    /** In microseconds, and never the same twice. */
    now: () => (lastTime = Math.max(lastTime + 1, (Date.now() + skew) * 1000)),
    /** Lets time pass on the server without waiting for it. */
    sleep: async (ms) => void (skew += ms),

    feed: (title) => account.feeds.find((feed) => feed.title === title),
    entry: (title) => account.entries.find((entry) => entry.title === title),
    read: readFeed,

    addFeed({ items = [], folder = '', ...about }) {
      const feed = { id: nextFeed++, folder, seen: new Set(), ...about }
      account.feeds.push(feed)
      if (folder) account.folders.add(folder)
      account.addItems(feed, items)
      return feed
    },
    /** Items are newest first, as a feed lists them. */
    addItems(feed, items) {
      for (const item of items.toReversed()) {
        if (feed.seen.has(item.id)) continue
        feed.seen.add(item.id)
        const arrived = account.now()
        const marks = { read: false, starred: false, labels: [], position: 0 }
        const entry = { enclosures: [], categories: [], ...marks, ...item, id: nextEntry++, feed, arrived }
        account.entries.push({ ...entry, changed: arrived })
      }
    },
    async check(feed) {
      try {
        account.addItems(feed, (await readFeed(feed.url)).items)
        feed.error = undefined
      } catch (error) {
        feed.error = error.message
      }
    },
    /** As the person would on the server's own pages. */
    mark(entry, marks) {
      Object.assign(entry, marks, { changed: account.now() })
      for (const label of entry.labels) account.labels.add(label)
    },
    purge(entry) {
      account.entries = account.entries.filter((other) => other !== entry)
    },
    removeFeed(feed) {
      account.feeds = account.feeds.filter((other) => other !== feed)
      account.entries = account.entries.filter((entry) => entry.feed !== feed)
    },
  }
  return account
}

/** Whether a version such as "2.2.5" is the given one or later. */
export const isFrom = (version, first) => version.localeCompare(first, 'en', { numeric: true }) >= 0
