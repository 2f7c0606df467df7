import { escaped, startServer } from './server.js'

const ROOT = '/dav/'
const parentOf = (path) => path.replace(/[^/]*\/?$/, '')
/** Apache sends a page with every status. */
const page = (status) => ({
  status,
  headers: { 'Content-Type': 'text/html' },
  body: `<!DOCTYPE HTML><html><body>${status}</body></html>`,
})
const entry = (path, properties) =>
  `<D:response><D:href>${escaped(encodeURI(ROOT + path))}</D:href><D:propstat><D:prop>${properties}</D:prop>` +
  '<D:status>HTTP/1.1 200 OK</D:status></D:propstat></D:response>'

export function fakeWebDav(faults = {}) {
  const folders = new Set([''])

  function listing(store, folder) {
    const entries = [
      ...[...folders]
        .filter((path) => path === folder || parentOf(path) === folder)
        .map((path) => entry(path, '<D:resourcetype><D:collection/></D:resourcetype>')),
      ...[...store.listed()]
        .filter(([path]) => parentOf(path) === folder)
        .map(([path, { length }]) =>
          entry(path, `<D:resourcetype/><D:getcontentlength>${length}</D:getcontentlength>`),
        ),
    ]
    const body = `<?xml version="1.0"?>\n<D:multistatus xmlns:D="DAV:">\n${entries.join('\n')}\n</D:multistatus>`
    return { status: 207, headers: { 'Content-Type': 'application/xml' }, body }
  }

  function answer(store, { method, url, headers, body, step }) {
    const { files, faults, settings } = store
    const login = `Basic ${Buffer.from(`${settings.user}:${settings.secret}`).toString('base64')}`
    if (faults.revoked || headers.authorization !== login) return page(401)
    if (faults.denied.includes(step)) return page(403)
    if (!url.pathname.startsWith(ROOT)) return page(404)
    const path = decodeURIComponent(url.pathname.slice(ROOT.length))
    if (method === 'PROPFIND')
      return headers.depth !== '1' ? page(403) : folders.has(path) ? listing(store, path) : page(404)
    if (step === 'write' && !folders.has(parentOf(path))) return page(409)
    if (method === 'MKCOL') {
      if (folders.has(path)) return page(405)
      folders.add(path)
      return page(201)
    }
    if (method === 'PUT') {
      if (!store.fits(path, body)) return page(507)
      files.set(path, body)
      return page(201)
    }
    if (method === 'DELETE') return files.delete(path) ? { status: 204 } : page(404)
    return files.has(path) ? { status: 200, body: files.get(path) } : page(404)
  }
  const allowed = {
    methods: 'GET, PUT, DELETE, PROPFIND, MKCOL',
    headers: 'Authorization, Content-Type, Depth',
  }
  return startServer({ kind: 'webdav', path: ROOT, allowed, answer, faults })
}
