// What people type in place of an address, besides the handles that WebFinger looks up.
const REDDIT = /^\/?((?:r|u|user)\/[\w+-]+)\/?$/i
/** A Bluesky handle is a domain. Without its "@", only one of Bluesky's own can be told from a site. */
const BLUESKY = /^(?:@((?:[a-z\d-]+\.)+[a-z][a-z\d-]*)|([a-z\d-]+\.bsky\.social))$/i
const EMAIL = /^(?:mailto:.*|[^\s@:/]+@[^\s@:/]+\.\p{L}+)$/iu
/** Hosts that have mailboxes and no accounts to follow. */
const MAIL_HOST =
  /@(gmail|googlemail|outlook|hotmail|live|yahoo|icloud|me|aol|proton|protonmail|gmx|fastmail)\.(com?\.)?[a-z]+$/i

/** The address that "r/name" or a Bluesky handle stands for. Other text stays as it is. */
export function expandShorthand(typed: string): string {
  // Bluesky's app wraps a copied handle in marks of direction.
  const text = typed.replace(/[\u202a-\u202e]/g, '').trim()
  const [, reddit] = REDDIT.exec(text) ?? []
  if (reddit) return `https://www.reddit.com/${reddit.replace(/^\w+/, (kind) => kind.toLowerCase())}`
  const [, domain, handle = domain] = BLUESKY.exec(text) ?? []
  return handle ? `https://bsky.app/profile/${handle.toLowerCase()}` : typed
}

/** "name@host" may also be an account, which only its host can tell. */
export const mayBeEmail = (typed: string): boolean => EMAIL.test(typed.trim())

export const hasMailHost = (typed: string): boolean => MAIL_HOST.test(typed.trim())
