import { FetchFailure } from './failure.ts'

/** Gives the address in its standard spelling, or says why it cannot be fetched. */
export function checkAddress(address: string): string {
  const url = URL.canParse(address) ? new URL(address) : undefined
  if (!url || !/^https?:$/.test(url.protocol) || /[%\s]/.test(url.host)) {
    throw new FetchFailure('bad-address', `“${address}” is not a web address.`)
  }
  if (url.username || url.password) {
    throw new FetchFailure(
      'bad-address',
      'Browsers do not fetch an address that holds a user name or password.',
    )
  }
  url.hash = ''
  return url.href
}

/** The addresses that typed text may mean, best first: without a scheme, https and then http. */
export function addressesFor(typed: string): string[] {
  const text = typed
    .trim()
    .replace(/^[<"'“]|[>"'”]$/g, '')
    .replace(/^(web\+)?(feed|rss|itpc|pcast|podcast):(\/\/)?/i, '')
  // In "localhost:8080/feed", what looks like a scheme is a host.
  if (/^[a-z][\w+.-]*:(?!\d+([/?#]|$))/i.test(text)) return [checkAddress(text)]
  const bare = text.replace(/^\/\//, '')
  if (!URL.canParse(`https://${bare}`) || /^[^/]*\s/.test(bare)) return [checkAddress(text)]
  return [checkAddress(`https://${bare}`), checkAddress(`http://${bare}`)]
}
