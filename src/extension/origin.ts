/** The origin of a typed address, or undefined where it is not a site's. Without a scheme, https is meant. */
export function originOf(typed: string): string | undefined {
  const text = typed.trim()
  const address = text.includes('://') ? text : `https://${text}`
  if (!URL.canParse(address)) return undefined
  const { protocol, hostname, origin, username } = new URL(address)
  const plain = /^([\w.-]+|\[[\da-f:]+\])$/.test(hostname) && !username
  return plain && /^https?:$/.test(protocol) ? origin : undefined
}

/** Firefox's match patterns cannot name a port, so this is wider than the origin. */
export function patternOf(origin: string): string {
  const { protocol, hostname } = new URL(origin)
  return `${protocol}//${hostname}/*`
}
