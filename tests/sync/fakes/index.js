import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { newAccount } from './account.js'
import { fakeFreshRss } from './freshrss.js'
import { fakeMiniflux } from './miniflux.js'

const FAKES = { FreshRSS: fakeFreshRss, Miniflux: fakeMiniflux }

/**
 * A fake server with an empty account. Its `fetch` needs no socket, and `listen` gives it one.
 * `intercept(request, answer)`, once set, stands between it and its clients; giving nothing drops the connection.
 */
export function fakeServer(kind, { version, apiOff, language, base = '', ...options } = {}) {
  const account = newAccount(options)
  const answer = FAKES[kind](account, { version, apiOff, language })

  async function handle(request) {
    if (!request.url.pathname.startsWith(base)) return { status: 404, body: 'Not found' }
    request.url.pathname = request.url.pathname.slice(base.length)
    const reply = await (server.intercept ?? answer)(request, answer)
    if (request.method !== 'OPTIONS') server.log.push({ ...request, reply })
    return reply
  }

  const server = {
    kind,
    account,
    answer,
    address: `https://rss.example${base}`,
    user: account.user,
    password: account.password,
    log: [],
    intercept: undefined,
    sleep: account.sleep,

    /** As a page's fetch: a reply without CORS headers cannot be read. */
    async fetch(url, { method = 'GET', headers, body = '', mode } = {}) {
      if (new URL(url).origin !== new URL(server.address).origin) throw new TypeError('Failed to fetch')
      const request = {
        method,
        url: new URL(url),
        headers: Object.fromEntries(new Headers(headers)),
        body: String(body),
      }
      const reply = await handle(request)
      if (!reply || (mode !== 'no-cors' && !reply.headers?.['Access-Control-Allow-Origin']))
        throw new TypeError('Failed to fetch')
      const { status } = reply
      return { status, ok: status < 300, url, type: 'cors', text: async () => reply.body }
    },

    async listen(host = '127.0.0.1') {
      const socket = createServer(async (request, response) => {
        const { method, headers } = request
        const url = new URL(request.url, server.address)
        const reply = await handle({ method, url, headers, body: await text(request).catch(() => '') })
        if (!reply) return response.destroy()
        response.writeHead(reply.status, { 'Content-Type': reply.type ?? 'text/plain', ...reply.headers })
        response.end(reply.body)
      })
      await once(socket.listen(0, '127.0.0.1'), 'listening')
      server.address = `http://${host}:${socket.address().port}${base}`
      server.close = () => new Promise((resolve) => socket.close(resolve).closeAllConnections())
      return server
    },
  }
  return server
}
