import { SyncError } from '../api/errors.ts'

/** Where each server's own screens and APIs begin. */
const INSIDE =
  /\/(i|api|v1|index\.php|unread|starred|history|feeds?|categor(y|ies)|entry|search|settings|keys|integrations?|sessions|users|about|subscribe|login)(\/|$)/g

/** Browsers let an https page call plain http on these. */
export const isLoopback = (host: string): boolean =>
  /^(localhost|.+\.localhost|127(\.\d+){3}|\[::1\])$/.test(host)

/** The places where a server may be installed, given any address of one of its screens. Likeliest first. */
export function placesFor(typed: string): string[] {
  const text = typed.trim().replace(/^[<"'“]|[>"'”]$/g, '')
  // In "localhost:8080", what looks like a scheme is a host.
  const addresses = /^[a-z][\w+.-]*:(?!\d+([/?#]|$))/i.test(text)
    ? [text]
    : [`https://${text}`, `http://${text}`]
  return addresses.flatMap((address) => {
    const url = URL.canParse(address) ? new URL(address) : undefined
    // The text is not repeated: it may be a password in the wrong field.
    if (!url || !/^https?:$/.test(url.protocol) || /[%\s]/.test(url.host)) {
      throw new SyncError('bad-address', 'sync.badAddress')
    }
    const path = url.pathname.replace(/\/+$/, '')
    const cuts = [...path.matchAll(INSIDE)].map(({ index }) => path.slice(0, index))
    const parents = [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index)).reverse()
    return [...new Set([...cuts, path, ...parents.slice(-2)])].map((each) => url.origin + each)
  })
}
