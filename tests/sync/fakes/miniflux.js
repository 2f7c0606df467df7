// Miniflux's /v1/ API, with the traps of the real one. The contract suite holds it to that.
import { isFrom } from './account.js'

const CORS = {
  'Access-Control-Allow-Origin': '*',
  'Access-Control-Allow-Methods': 'GET, POST, PUT, DELETE, OPTIONS',
  'Access-Control-Allow-Headers': 'X-Auth-Token, Authorization, Content-Type, Accept',
  'Access-Control-Max-Age': '3600',
}

const json = (value, status = 200) => ({ status, body: JSON.stringify(value), type: 'application/json' })
const fail = (status, error_message) => json({ error_message }, status)
const DONE = { status: 204, body: '' }
const NOT_FOUND = fail(404, 'resource not found')
const timeOf = (micros) =>
  `${new Date(micros / 1000).toISOString().slice(0, 19)}.${String(micros % 1e6).padStart(6, '0')}Z`
const publishedOf = ({ published, arrived }) => published ?? Math.floor(arrived / 1000)
const statusOf = ({ removed, read }) => (removed ? 'removed' : read ? 'read' : 'unread')
const proxied = (url) => `http://localhost/proxy/${'k'.repeat(43)}=/${Buffer.from(url).toString('base64url')}`
const ORDERS = { id: ({ id }) => id, changed_at: ({ changed }) => changed, published_at: publishedOf }

export function fakeMiniflux(account, { version = '2.3.3', apiOff = false } = {}) {
  const from = (first) => isFrom(version, first)
  const categories = () => ['All', ...account.folders].map((title, i) => ({ id: i + 1, title }))
  const folderOf = (id) => (id === 1 ? '' : [...account.folders][id - 2])
  const feedOf = (id) => account.feeds.find((feed) => feed.id === Number(id))
  const withFeed = (work) => (request, id) => (feedOf(id) ? work(feedOf(id), request) : NOT_FOUND)
  function withEntry(work, otherwise = NOT_FOUND) {
    return (request, id) => {
      const entry = account.entries.find((each) => each.id === Number(id))
      return entry ? work(entry, request) : otherwise
    }
  }

  const feedJson = (feed) => ({
    id: feed.id,
    user_id: account.id,
    feed_url: feed.url,
    site_url: feed.siteUrl,
    title: feed.title,
    parsing_error_message: feed.error ?? '',
    password: 'the feed’s own password',
    category: { id: [...account.folders].indexOf(feed.folder) + 2, title: feed.folder || 'All' },
  })

  const entryJson = (entry) => ({
    id: entry.id,
    user_id: account.id,
    feed_id: entry.feed.id,
    status: statusOf(entry),
    starred: entry.starred,
    title: entry.title || entry.html.replace(/<.*?>/g, ''),
    url: entry.url?.replace(/[?&]utm_\w+=[^&#]*/g, '') ?? entry.enclosures[0]?.url ?? entry.feed.siteUrl,
    author: entry.author ?? '',
    content: entry.html.replace(/(?<=<img src=")http:[^"]+/g, (url) => proxied(url.replaceAll('&amp;', '&'))),
    published_at: entry.published ? new Date(entry.published).toISOString() : timeOf(entry.arrived),
    created_at: timeOf(entry.arrived),
    changed_at: timeOf(entry.changed),
    tags: entry.categories,
    enclosures: entry.enclosures.map(({ url, type, length }) => ({
      id: entry.id,
      size: length,
      url,
      mime_type: type,
      media_progression: entry.position,
    })),
    feed: feedJson(entry.feed),
  })

  function select(query) {
    const [statuses, starred] = [query.getAll('status'), query.get('starred')]
    const [feed, after, before, changed] = [
      'feed_id',
      'after_entry_id',
      'before_entry_id',
      'changed_after',
    ].map((name) => Number(query.get(name)))
    return account.entries.filter(
      (entry) =>
        entry.id > after &&
        entry.id < (before || Infinity) &&
        entry.changed > changed * 1e6 &&
        (!feed || entry.feed.id === feed) &&
        (statuses.length === 0 || statuses.includes(statusOf(entry))) &&
        (!starred || String(entry.starred) === starred) &&
        !(entry.removed && from('2.2.13')),
    )
  }

  function listEntries({ query }) {
    const limit = Number(query.get('limit') ?? 100)
    if (limit > 1000 && from('2.3.0')) return fail(400, 'limit value should be <= 1000')
    if (query.has('feed_id') && !feedOf(query.get('feed_id'))) return fail(400, 'invalid feed ID')
    const [key, sign] = [
      ORDERS[query.get('order') ?? 'published_at'],
      query.get('direction') === 'desc' ? -1 : 1,
    ]
    const all = select(query).sort((a, b) => sign * (key(a) - key(b)))
    return json({ total: all.length, entries: all.slice(0, limit).map(entryJson) })
  }

  function listIds({ query }) {
    if (!from('2.3.2')) return account.entries[0] ? json(entryJson(account.entries[0])) : NOT_FOUND
    const ids = select(query).map(({ id }) => id)
    const [offset, limit] = [Number(query.get('offset')), Math.min(Number(query.get('limit')) || 1e4, 1e4)]
    return json({ total: ids.length, entry_ids: ids.reverse().slice(offset, offset + limit) })
  }

  function markEntries({ sent: { entry_ids, status, starred } }) {
    const marks = {
      ...(status && { read: status === 'read' }),
      ...(starred !== undefined && from('2.3.2') && { starred }),
    }
    if (Object.keys(marks).length === 0) return fail(400, 'invalid entry status')
    for (const entry of account.entries) if (entry_ids.includes(entry.id)) account.mark(entry, marks)
    return DONE
  }

  async function addFeed({ sent }) {
    if (account.feeds.some(({ url }) => url === sent.feed_url)) return fail(400, 'This feed already exists.')
    return account.read(sent.feed_url).then(
      (found) => json({ feed_id: account.addFeed({ ...found, folder: folderOf(sent.category_id) }).id }, 201),
      (error) => fail(500, error.message),
    )
  }

  const calls = {
    'GET /me': () => json({ id: account.id, username: account.user }),
    'GET /version': () => (from('2.0.49') ? json({ version }) : NOT_FOUND),
    'POST /api-keys'() {
      if (!from('2.2.10')) return NOT_FOUND
      const id = account.now()
      account.keys.set(`made-${id}`, id)
      return json({ id, token: `made-${id}` }, 201)
    },
    'DELETE /api-keys/:': (_, id) => (account.keys.delete(`made-${id}`) ? DONE : NOT_FOUND),
    'GET /categories': () => json(categories()),
    'POST /categories'({ sent: { title } }) {
      if (categories().some((each) => each.title.toLowerCase() === title.toLowerCase()))
        return fail(400, 'This category already exists.')
      account.folders.add(title)
      return json(categories().at(-1), 201)
    },
    'PUT /categories/:'({ sent: { title } }, id) {
      const was = folderOf(Number(id))
      account.folders = new Set([...account.folders].map((folder) => (folder === was ? title : folder)))
      for (const feed of account.feeds) if (feed.folder === was) feed.folder = title
      return json({ id: Number(id), title }, 201)
    },
    'POST /discover': ({ sent }) =>
      account.read(sent.url, { discover: true }).then(
        ({ url }) => json([{ url }]),
        () => NOT_FOUND,
      ),
    'GET /feeds': () => json(account.feeds.map(feedJson)),
    'POST /feeds': addFeed,
    'GET /feeds/:': withFeed((feed) => json(feedJson(feed))),
    'PUT /feeds/:': withFeed((feed, { sent: { title = feed.title, category_id } }) =>
      json(
        feedJson(Object.assign(feed, { title, folder: category_id ? folderOf(category_id) : feed.folder })),
        201,
      ),
    ),
    'DELETE /feeds/:': withFeed((feed) => (account.removeFeed(feed), DONE)),
    'PUT /feeds/:/refresh': withFeed(
      async (feed) => (await account.check(feed), feed.error ? fail(500, feed.error) : DONE),
    ),
    'GET /entries': listEntries,
    'GET /entries/ids': listIds,
    'PUT /entries': markEntries,
    'GET /entries/:': withEntry((entry) => json(entryJson(entry))),
    'PUT /entries/:/bookmark': withEntry(
      (entry) => (account.mark(entry, { starred: !entry.starred }), DONE),
      fail(500, 'store: nothing has been updated'),
    ),
    'GET /entries/:/fetch-content': withEntry(async ({ url }) => {
      const page = await fetch(url)
      return page.ok
        ? json({ content: /<article>(.*)<\/article>/s.exec(await page.text())[1] })
        : fail(500, 'not found')
    }),
    'GET /enclosures/:': withEntry((entry) => json({ id: entry.id, media_progression: entry.position })),
    // This does not move `changed_at`.
    'PUT /enclosures/:': withEntry((entry, { sent }) => ((entry.position = sent.media_progression), DONE)),
  }

  function answer({ method, url, headers, body }) {
    const basic = `Basic ${Buffer.from(`${account.user}:${account.password}`).toString('base64')}`
    if (!account.keys.has(headers['x-auth-token']) && headers.authorization !== basic)
      return fail(401, 'access unauthorized')
    const path = url.pathname.slice('/v1'.length)
    const call = calls[`${method} ${path.replace(/\d+/, ':')}`]
    return (
      call?.({ query: url.searchParams, sent: body && JSON.parse(body) }, /\d+/.exec(path)?.[0]) ?? NOT_FOUND
    )
  }

  return async (request) => {
    if (apiOff || !request.url.pathname.startsWith('/v1/')) return { status: 404, body: '404 page not found' }
    return { ...(request.method === 'OPTIONS' ? DONE : await answer(request)), headers: CORS }
  }
}
