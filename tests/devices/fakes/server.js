import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'

export const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')

/**
 * What both fakes share: files in memory, CORS, counts and faults. `answer(store, request)` gives
 * `{ status, headers?, body? }`.
 */
export async function startServer({ kind, path, allowed, answer, faults }) {
  let frozen
  const store = {
    /** Buffers, by their whole key or path. */
    files: new Map(),
    faults: {
      /** The origin that CORS allows, or false. */
      cors: '*',
      /** Whether a page may read the Date header. */
      exposeDate: true,
      /** The steps that the key may not take: 'list', 'write', 'read', 'delete'. */
      denied: [],
      revoked: false,
      /** In bytes. */
      capacity: Infinity,
      /** How far the store's clock is ahead. */
      clockMs: 0,
      pageSize: 1000,
      /** So many of the next requests are carried out, and get no reply. */
      loseReplies: 0,
      /** So many get half of their reply. */
      cutReplies: 0,
      /** So many get 503. */
      busy: 0,
      silent: false,
      /** A reply to give in place of the store's, as a proxy might. */
      instead: undefined,
      ...faults,
    },
    counts: {},
    resetCounts() {
      store.counts = {
        requests: 0,
        preflights: 0,
        list: 0,
        write: 0,
        read: 0,
        delete: 0,
        bytesUp: 0,
        bytesDown: 0,
      }
    },
    /** Listings show the files as they are now, until the function that this gives is called. */
    freezeListing() {
      frozen = new Map(store.files)
      return () => void (frozen = undefined)
    },
    listed: () => frozen ?? store.files,
    used: () => [...store.files.values()].reduce((sum, file) => sum + file.length, 0),
    fits: (key, body) =>
      store.used() - (store.files.get(key)?.length ?? 0) + body.length <= store.faults.capacity,
    now: () => Date.now() + store.faults.clockMs,
  }
  store.resetCounts()
  const takes = (fault) => store.faults[fault] > 0 && store.faults[fault]--

  const server = createServer(async (request, response) => {
    const body = await buffer(request).catch(() => undefined)
    if (!body) return
    const { method, headers } = request
    const { cors, exposeDate, silent, instead } = store.faults
    const url = new URL(request.url, `http://${headers.host}`)
    response.setHeader('Date', new Date(store.now()).toUTCString())
    if (cors && (cors === '*' || cors === headers.origin)) {
      response.setHeader('Access-Control-Allow-Origin', cors)
      if (exposeDate) response.setHeader('Access-Control-Expose-Headers', 'date')
    }
    if (method === 'OPTIONS') {
      store.counts.preflights++
      const rule = {
        'Access-Control-Allow-Methods': allowed.methods,
        'Access-Control-Allow-Headers': allowed.headers,
      }
      return response.writeHead(204, { ...rule, 'Access-Control-Max-Age': '86400' }).end()
    }
    const lists = method === 'PROPFIND' || url.searchParams.has('list-type')
    const step = lists ? 'list' : ({ PUT: 'write', MKCOL: 'write', DELETE: 'delete' }[method] ?? 'read')
    store.counts.requests++
    store.counts[step]++
    store.counts.bytesUp += body.length
    if (silent) return
    const reply =
      instead ?? (takes('busy') ? { status: 503 } : answer(store, { method, url, headers, body, step }))
    if (takes('loseReplies')) return response.destroy()
    const sent = Buffer.from(reply.body ?? '')
    store.counts.bytesDown += sent.length
    response.writeHead(reply.status, { ...reply.headers, 'Content-Length': sent.length })
    if (takes('cutReplies')) response.write(sent.subarray(0, sent.length >> 1), () => response.destroy())
    else response.end(sent)
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const address = `http://127.0.0.1:${server.address().port}${path}`
  return Object.assign(store, {
    settings: { kind, address, user: 'reader', secret: 'a/secret+key' },
    close() {
      server.closeAllConnections()
      return new Promise((resolve) => server.close(resolve))
    },
  })
}
