// FreshRSS's Google Reader API, with the traps of the real one. The contract suite holds it to that.
import { isFrom } from './account.js'

const BASE = '/api/greader.php'
const STATE = 'user/-/state/com.google/'
const LABEL = 'user/-/label/'
/** More ids in one reply overflow PHP's memory. */
const MOST_IDS = 200_000
const MOST_FIELDS = 1000
const CORS = {
  'Access-Control-Allow-Origin': '*',
  'Access-Control-Allow-Methods': 'GET, POST',
  'Access-Control-Allow-Headers': 'Authorization',
  'Access-Control-Max-Age': '600',
}

const widen = (text, signs) => text.replace(signs, (sign) => String.fromCharCode(sign.charCodeAt(0) + 0xfee0))
const plain = (body, status = 200) => ({ status, body, type: 'text/plain' })
const json = (value) => ({ status: 200, body: JSON.stringify(value), type: 'text/html' })
const OK = plain('OK')
const BAD = plain('Bad Request!', 400)
const UNAUTHORIZED = plain('Unauthorized!', 401)

function itemOf(entry, folder) {
  const { feed, arrived, enclosures } = entry
  const players = enclosures.map(
    ({ url }) =>
      `\n<figure class="enclosure"><p class="enclosure-content"><audio preload="none" src="${url}" controls="controls"></audio></p></figure>\n`,
  )
  return {
    id: `tag:google.com,2005:reader/item/${arrived.toString(16).padStart(16, '0')}`,
    timestampUsec: String(arrived),
    published: Math.floor((entry.published ?? arrived / 1000) / 1000),
    title: widen(entry.title || entry.html.replace(/<.*?>/g, ''), /[&<>]/g),
    canonical: [{ href: entry.url ?? '' }],
    alternate: [{ href: entry.url ?? '' }],
    categories: [
      `${STATE}reading-list`,
      LABEL + folder,
      ...['read', 'starred'].filter((flag) => entry[flag]).map((flag) => STATE + flag),
      ...entry.labels.map((label) => LABEL + label),
      ...entry.categories,
    ],
    origin: { streamId: `feed/${feed.id}`, htmlUrl: feed.siteUrl, title: feed.title },
    summary: { content: entry.html.replace(/ (id|class)=/g, ' data-sanitized-$1=') + players.join('') },
    enclosure: enclosures.map(({ url, type, length }) => ({
      href: url.replaceAll('&', '&amp;'),
      type,
      length,
    })),
    author: entry.author && widen(entry.author, /[&<>]/g),
  }
}

export function fakeFreshRss(account, { version = '1.25.0', apiOff = false, language } = {}) {
  const DEFAULT = language === 'de' ? 'Unkategorisiert' : 'Uncategorized'
  const folderOf = (feed) => feed.folder || DEFAULT
  const listed = () => account.feeds.filter((feed) => !feed.archived)
  const feedOf = (stream) => account.feeds.find(({ id }) => stream === `feed/${id}`)
  const isFolder = (name) => name === DEFAULT || account.folders.has(name)

  function entriesOf(form) {
    const ids = new Set(
      form.getAll('i').map((id) => (/^[1-9]\d*$/.test(id) ? Number(id) : parseInt(id.split('/').pop(), 16))),
    )
    return account.entries.filter(({ arrived }) => ids.has(arrived))
  }

  function inStream(stream) {
    const name = stream.slice(LABEL.length)
    if (stream === `${STATE}starred`) return (entry) => entry.starred
    if (stream.startsWith('feed/')) return (entry) => stream === `feed/${entry.feed.id}`
    if (isFolder(name)) return (entry) => folderOf(entry.feed) === name
    if (account.labels.has(name)) return (entry) => entry.labels.includes(name)
    // So an unknown label, and the stream of read items, give everything.
    return (entry) => !entry.feed.archived && !entry.feed.shownApart
  }

  function ids(query) {
    const [only, except, from] = ['it', 'xt', 'c'].map((name) => query.get(name))
    const most = Number(query.get('n') ?? 20) || Infinity
    const since = Number(query.get('ot')) * 1e6
    const page = account.entries
      .filter(inStream(query.get('s')))
      .filter(
        (entry) => (!only || entry[only.slice(STATE.length)]) && !(except === `${STATE}read` && entry.read),
      )
      .filter(({ arrived }) => arrived >= since && arrived <= (from ?? Infinity))
      .reverse()
      // The first row of a continued page is dropped, whether or not it was the last one sent.
      .slice(from ? 1 : 0)
      .slice(0, most)
      .map(({ arrived }) => ({ id: String(arrived) }))
    if (page.length > MOST_IDS) return plain('', 500)
    return json({ itemRefs: page, continuation: page.length === most ? page.at(-1).id : undefined })
  }

  function counts() {
    const row = (id, entries) => ({
      id,
      count: entries.filter(({ read }) => !read).length,
      newestItemTimestampUsec: String(entries.at(-1)?.arrived ?? 0),
    })
    const byFeed = new Map(listed().map((feed) => [feed, []]))
    for (const entry of account.entries) byFeed.get(entry.feed)?.push(entry)
    const streams = [DEFAULT, ...account.folders, ...account.labels].map((name) => LABEL + name)
    return json({
      unreadcounts: [
        ...[...byFeed].map(([feed, entries]) => row(`feed/${feed.id}`, entries)),
        ...[...streams, `${STATE}reading-list`].map((id) => row(id, account.entries.filter(inStream(id)))),
      ],
    })
  }

  function editTag(form) {
    const early = new URLSearchParams([...form].slice(0, MOST_FIELDS))
    if (![null, '', 'x', 'T'.repeat(57)].includes(early.get('T'))) return UNAUTHORIZED
    for (const [field, value] of [
      ['a', true],
      ['r', false],
    ]) {
      const tag = early.getAll(field).at(-1) ?? ''
      const name = tag.slice(LABEL.length)
      for (const entry of entriesOf(form)) {
        const others = entry.labels.filter((label) => label !== name)
        if (tag.startsWith(STATE)) account.mark(entry, { [tag.slice(STATE.length)]: value })
        else if (tag && !isFolder(name) && name !== '0')
          account.mark(entry, { labels: value ? [...others, name] : others })
      }
    }
    return OK
  }

  function editFeed(form) {
    const feed = feedOf(form.get('s'))
    if (form.get('ac') === 'unsubscribe') return feed ? (account.removeFeed(feed), OK) : BAD
    if (!feed) return OK
    const folder = form.get('a')?.slice(LABEL.length) ?? (form.has('r') ? DEFAULT : undefined)
    if (folder === DEFAULT) feed.folder = ''
    else if (account.labels.has(folder)) feed.folder = ''
    else if (folder) account.folders.add((feed.folder = folder))
    feed.title = form.get('t') || feed.title
    return OK
  }

  async function quickAdd(form) {
    try {
      const found = await account.read(form.get('quickadd'), { discover: true })
      if (account.feeds.some(({ url }) => url === found.url))
        throw new Error(`Already subscribed! ${found.url}`)
      return json({ numResults: 1, streamId: `feed/${account.addFeed(found).id}` })
    } catch (error) {
      return json({ numResults: 0, error: error.message })
    }
  }

  const calls = {
    token: () => plain(`${'T'.repeat(57)}\n`),
    'user-info': () => json({ userId: account.user, userName: account.user }),
    'unread-count': counts,
    'stream/items/ids': (_, query) => ids(query),
    'stream/items/contents': (form) =>
      form.has('i')
        ? json({
            items: entriesOf(form)
              .reverse()
              .map((entry) => itemOf(entry, folderOf(entry.feed))),
          })
        : BAD,
    'edit-tag': editTag,
    'subscription/edit': editFeed,
    'subscription/quickadd': quickAdd,
    'subscription/list': () =>
      json({
        subscriptions: listed().map((feed) => ({
          id: `feed/${feed.id}`,
          title: widen(feed.title, /[&<>/,;?\\]/g),
          categories: [{ id: LABEL + folderOf(feed), label: folderOf(feed) }],
          url: feed.url,
          htmlUrl: feed.siteUrl,
          'frss:priority': feed.shownApart && 'feed',
        })),
      }),
    'subscription/export': () =>
      plain(
        `<opml>${account.feeds.map(({ url }) => `<outline xmlUrl="${url.replaceAll('&', '&amp;')}"/>`).join('')}</opml>`,
      ),
    'tag/list': () =>
      json({
        tags: [
          // An empty category is left out.
          ...[...new Set(listed().map(folderOf))].map((name) => ({ id: LABEL + name, type: 'folder' })),
          ...[...account.labels].map((name) => ({ id: LABEL + name, type: 'tag' })),
        ],
      }),
  }

  function answer({ url, headers, body }) {
    const [path, form] = [url.pathname.slice(BASE.length), new URLSearchParams(body)]
    if (apiOff) return plain('Service Unavailable!', 503)
    if (path === '/accounts/ClientLogin') {
      if (/\s/.test(form.get('Email'))) return BAD
      if (form.get('Email') !== account.user || form.get('Passwd') !== account.password) return UNAUTHORIZED
      const token = `${account.user}/${account.now().toString(16)}`
      account.keys.set(token, 0)
      return plain(`SID=${token}\nLSID=null\nAuth=${token}\n`)
    }
    if (!account.keys.has(headers.authorization?.replace('GoogleLogin auth=', ''))) return UNAUTHORIZED
    if (path.endsWith('/list') && url.searchParams.get('output') !== 'json')
      return plain('Not Implemented!', 501)
    return calls[path.replace('/reader/api/0/', '')]?.(form, url.searchParams) ?? BAD
  }

  return async (request) => {
    if (!request.url.pathname.startsWith(BASE)) return plain('Not found', 404)
    const reply = request.method === 'OPTIONS' ? plain('', 204) : await answer(request)
    return { ...reply, headers: isFrom(version, '1.24.2') ? CORS : {} }
  }
}
