import { once } from 'node:events'
import http from 'node:http'

const LOOPBACK = /\.test$|^localhost$|^127\.0\.0\.1$/

/**
 * The proxy of the browsers that have no rules for host names. As in Chromium's tests, every `*.test` host is
 * loopback and no other exists. With no listener for CONNECT, Node refuses https.
 */
export async function startGate() {
  const server = http.createServer((request, response) => {
    const url = URL.canParse(request.url) && new URL(request.url)
    if (!url || !LOOPBACK.test(url.hostname)) return response.destroy()
    const { method, headers } = request
    const path = url.pathname + url.search
    const onward = http.request({ host: '127.0.0.1', port: url.port, path, method, headers, agent: false })
    onward.on('response', (answer) => {
      answer.on('error', () => response.destroy())
      answer.pipe(response.writeHead(answer.statusCode, answer.headers))
    })
    onward.on('error', () => response.destroy())
    request.pipe(onward)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    port: server.address().port,
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  }
}
