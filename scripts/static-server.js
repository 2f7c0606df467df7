import { once } from 'node:events'
import { createReadStream } from 'node:fs'
import { readFile, realpath, stat } from 'node:fs/promises'
import { createServer } from 'node:http'
import { join, sep } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { mediaType } from './media-types.js'

/**
 * Serves a folder to this machine only. Port 0 takes any free port. `url` ends with `base` and a slash.
 * @param {{root: string, port?: number, base?: string}} options
 * @returns {Promise<{url: string, port: number, close(): Promise<void>}>}
 */
export async function serveStatic({ root, port = 0, base = '/' }) {
  const prefix = `/${base}/`.replace(/\/+/g, '/')
  /** @type {import('node:http').RequestListener} */
  const handle = (request, response) =>
    respond(root, prefix, request, response).catch(() => response.destroy())
  const servers = [createServer(handle), createServer(handle)]
  const close = async () => void (await Promise.all(servers.map(shutDown)))

  await once(servers[0].listen(port, '127.0.0.1'), 'listening')
  const bound = servers[0].address().port
  try {
    // Browsers try IPv6 first for "localhost", so another program there would answer in our place.
    await once(servers[1].listen(bound, '::1'), 'listening')
  } catch (error) {
    // Any other failure means that the machine has no IPv6.
    if (error.code === 'EADDRINUSE') {
      await close()
      if (port === 0) return serveStatic({ root, port, base })
      throw error
    }
  }
  return { url: `http://localhost:${bound}${prefix}`, port: bound, close }
}

/** @param {import('node:http').Server} server */
function shutDown(server) {
  return new Promise((resolve) => server.close(resolve).closeAllConnections())
}

/**
 * @param {string} root
 * @param {string} prefix
 * @param {import('node:http').IncomingMessage} request
 * @param {import('node:http').ServerResponse} response
 */
async function respond(root, prefix, { method, url, headers }, response) {
  if (method !== 'GET' && method !== 'HEAD') return response.writeHead(405, { Allow: 'GET, HEAD' }).end()
  const [path] = url.split('?')
  if (`${path}/` === prefix)
    return response.writeHead(302, { Location: prefix + url.slice(path.length) }).end()

  const file = path.startsWith(prefix) && (await findFile(root, path.slice(prefix.length)))
  const script = !file && path === `${prefix}tidings.user.js` && (await userscript(root, headers.host))
  if (script)
    return response
      .writeHead(200, { 'Content-Type': mediaType(path), 'Cache-Control': 'no-store' })
      .end(script)
  if (!file) return response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found\n')

  // Every file is revalidated, so a new build's index.html and sw.js are seen at once.
  const caching = { 'Cache-Control': 'no-cache', ETag: file.etag }
  if (headers['if-none-match'] === file.etag) return response.writeHead(304, caching).end()
  response.writeHead(200, {
    ...caching,
    'Content-Type': mediaType(file.path),
    'Content-Length': file.size,
    'X-Content-Type-Options': 'nosniff',
  })
  if (method === 'HEAD') response.end()
  else await pipeline(createReadStream(file.path), response)
}

/**
 * The userscript for the origin at which this server was reached, where the build has none of its own.
 * @param {string} root
 * @param {string} [host]
 */
async function userscript(root, host = '') {
  const template = await findFile(root, 'userscript/template.js')
  if (!template || !/^([\w.-]+|\[[\da-f:]+\])(:\d+)?$/i.test(host) || !URL.canParse(`http://${host}`))
    return undefined
  return (await readFile(template.path, 'utf8')).replaceAll(
    'https://tidings.invalid',
    new URL(`http://${host}`).origin,
  )
}

/**
 * The file that an encoded path names, unless it is missing or lies outside `root`, by `..` or by a link.
 * @param {string} root
 * @param {string} encoded
 */
async function findFile(root, encoded) {
  try {
    const folder = await realpath(root)
    const name = decodeURIComponent(encoded) + (encoded === '' || encoded.endsWith('/') ? 'index.html' : '')
    const path = await realpath(join(folder, name))
    if (!path.startsWith(folder + sep)) return undefined
    const stats = await stat(path)
    // npm gives every packed file the same modification time, so only the change time tells versions apart.
    return stats.isFile() ? { path, size: stats.size, etag: `"${stats.size}-${stats.ctimeMs}"` } : undefined
  } catch {
    return undefined
  }
}
