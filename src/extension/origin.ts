/** The page that a typed address names, or undefined where it is not a site's. Without a scheme, https is meant. */
export function pageOf(typed: string): string | undefined {
  const text = typed.trim()
  const address = text.includes('://') ? text : `https://${text}`
  if (!URL.canParse(address)) return undefined
  const { protocol, hostname, origin, pathname, username } = new URL(address)
  const plain = /^([\w.-]+|\[[\da-f:]+\])$/.test(hostname) && !username
  return plain && /^https?:$/.test(protocol) ? origin + pathname : undefined
}

export function originOf(typed: string): string | undefined {
  const page = pageOf(typed)
  return page && new URL(page).origin
}

/** Firefox's match patterns cannot name a port, so this is wider than the origin. */
export function patternOf(origin: string): string {
  const { protocol, hostname } = new URL(origin)
  return `${protocol}//${hostname}/*`
}
