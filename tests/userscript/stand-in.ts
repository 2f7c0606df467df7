import { get } from 'node:http'

/** How the real managers differ. No package holds one of them, so the tests have this stand-in. */
export const MANAGERS = {
  Violentmonkey: { name: 'GM_xmlhttpRequest', anonymous: true, abort: true, tail: '#VMxhr1' },
  Greasemonkey: { name: 'GM.xmlHttpRequest' },
  Tampermonkey: { name: 'GM_xmlhttpRequest', anonymous: true, abort: true, oneAtATime: true, silent: true },
  Userscripts: {
    name: 'GM.xmlHttpRequest',
    abort: true,
    promise: true,
    numbers: true,
    final: 'responseURL',
    stringifies: true,
  },
}

/** A GET to the loopback publisher, whatever host is named. Like a browser, it follows redirects unseen. */
async function exchange(url, headers, signal, onprogress) {
  const { host, port, pathname, search, origin } = new URL(url)
  const response = await new Promise((resolve, reject) => {
    const options = {
      host: '127.0.0.1',
      port,
      path: pathname + search,
      headers: { ...headers, host },
      agent: false,
    }
    const request = get(options, resolve).on('error', reject)
    signal.addEventListener('abort', () => request.destroy())
  })
  if (response.headers.location) {
    const next = new URL(response.resume().headers.location, url)
    const kept = Object.entries(headers).filter(
      ([name]) => name !== 'Authorization' || next.origin === origin,
    )
    return exchange(next.href, Object.fromEntries(kept), signal, onprogress)
  }
  let body = Buffer.alloc(0)
  for await (const chunk of response) {
    body = Buffer.concat([body, chunk])
    onprogress?.({ loaded: body.length, total: Number(response.headers['content-length'] ?? 0) })
  }
  const lines = Object.entries(response.headers).map(([name, value]) => `${name}: ${value}\r\n`)
  return { url, status: response.statusCode, body, responseHeaders: lines.join('') }
}

/** The request function of a manager with these traits. */
export function standIn({
  anonymous,
  abort,
  tail = '',
  oneAtATime,
  promise,
  numbers,
  silent,
  stringifies,
  final = 'finalUrl',
}) {
  let turn = Promise.resolve()
  return (request) => {
    const control = new AbortController()
    const headers = { ...request.headers, ...(!(anonymous && request.anonymous) && { Cookie: 'session=1' }) }
    const login = `${request.user}:${request.password}`
    if (stringifies && login !== ':') headers.Authorization ??= `Basic ${btoa(login)}`
    const done = turn
      .then(() => exchange(request.url, headers, control.signal, silent ? undefined : request.onprogress))
      .then(
        ({ url, body, ...reply }) => {
          const response = numbers ? [...body] : Uint8Array.from(body).buffer
          request.onload({ ...reply, response, [final]: url + tail })
        },
        (error) => {
          request.onerror()
          if (promise) throw error
        },
      )
    if (oneAtATime) turn = done
    return abort ? Object.assign(promise ? done : {}, { abort: () => control.abort() }) : undefined
  }
}
