const TRACKING =
  /^(utm_.*|fbclid|gclid|dclid|msclkid|yclid|igshid|mc_cid|mc_eid|_hsenc|_hsmi|mkt_tok|ref_src)$/i

/** An address that needs nothing but trimming. Most do, and `URL` is slow. */
const PLAIN = /^https?:\/\/(?:www\.)?((?:[a-z\d-]+\.)+[a-z]+(?:\/[\w-][\w.-]*)*)\/?$/

/**
 * What stays the same when one address is written in different ways: no scheme, `www.`, last slash,
 * tracking parameters or fragment, and the remaining parameters in order.
 */
export function addressKey(address: string): string {
  const plain = PLAIN.exec(address)
  if (plain) return plain[1]!
  if (!/^https?:/i.test(address) || !URL.canParse(address)) return address
  const { host, pathname, search } = new URL(address)
  const parameters = search
    .slice(1)
    .split('&')
    .filter((pair) => pair !== '' && !TRACKING.test(pair.split('=')[0]!))
  const query = parameters.length > 0 ? `?${parameters.sort().join('&')}` : ''
  return host.replace(/^www\./, '') + pathname.replace(/\/$/, '') + query
}

export function findByAddress<Feed extends { url: string }>(
  feeds: Iterable<Feed>,
  address: string,
): Feed | undefined {
  if (address === '') return undefined
  const key = addressKey(address)
  for (const feed of feeds) if (addressKey(feed.url) === key) return feed
  return undefined
}
