/** "@name@host", "name@host" or "acct:name@host". */
const HANDLE = /^\s*(?:@|acct:)?([\p{L}\p{N}_.-]+)@([\p{L}\p{N}.-]+(?::\d+)?)\s*$/u

export interface Handle {
  /** Where the host says which server has the account. It has no scheme, like typed text. */
  lookUp: string
  /** Where Mastodon would have the profile. */
  profile: string
}

export function handleIn(typed: string): Handle | undefined {
  const [, name, host] = HANDLE.exec(typed) ?? []
  if (!name) return undefined
  const resource = encodeURIComponent(`acct:${name}@${host}`)
  return { lookUp: `${host}/.well-known/webfinger?resource=${resource}`, profile: `${host}/@${name}` }
}

/** The feed and the profile page that a WebFinger reply names. */
export function readAccount(bytes: Uint8Array | undefined): { feed?: string; profile?: string } {
  try {
    const links: { rel?: string; href?: string }[] = JSON.parse(new TextDecoder().decode(bytes)).links
    const find = (relation: string): string | undefined =>
      links.find(({ rel, href = '' }) => rel === relation && /^https?:/.test(href) && URL.canParse(href))
        ?.href
    return {
      feed: find('http://schemas.google.com/g/2010#updates-from'),
      profile: find('http://webfinger.net/rel/profile-page') ?? find('self'),
    }
  } catch {
    return {}
  }
}
