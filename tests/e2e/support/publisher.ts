import { once } from 'node:events'
import http from 'node:http'
import https from 'node:https'

/**
 * A real HTTP server on loopback that stands for any number of publishers: the test browser resolves
 * every `*.test` host to it. A page is keyed by its whole address. With a key and certificate it speaks https.
 */
export async function startPublisher(tls) {
  const scheme = tls ? 'https' : 'http'
  const pages = new Map()
  const requests = []
  const server = (tls ? https : http).createServer(tls ?? {}, (request, response) => {
    const url = `${scheme}://${request.headers.host}${request.url}`
    const entry = { url, method: request.method, headers: request.headers, status: 0 }
    requests.push(entry)
    response.on('finish', () => (entry.status = response.statusCode))
    const page = pages.get(url) ?? pages.get(url.split('?')[0]) ?? { status: 404, body: 'Not here' }
    const { body = '', status = 200, type = 'application/xml', cors = true, headers = {}, handle } = page
    if (cors) response.setHeader('Access-Control-Allow-Origin', '*')
    if (handle) return handle(request, response)
    const unchanged = headers.ETag && request.headers['if-none-match'] === headers.ETag
    response.writeHead(unchanged ? 304 : status, { 'Content-Type': type, ...headers })
    response.end(unchanged ? undefined : body)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address()

  /** "a.test/feed" as an address of this server. */
  const address = (place) => `${scheme}://${place.replace(/\/|$/, `:${port}/`)}`
  return {
    port,
    address,
    requests,
    requestsFor: (place) => requests.filter(({ url }) => url === address(place)),
    serve(place, page) {
      pages.set(address(place), typeof page === 'string' ? { body: page } : page)
      return address(place)
    },
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  }
}
