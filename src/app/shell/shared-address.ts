const IN_TEXT = /(?:https?|(?:web\+)?feed):[^\s<>"]+/i

/**
 * The address that a bookmarklet (`#/add?url=`), the share sheet or a `web+feed:` link (`?url=`) brought.
 * Phones often put a shared link in `text`, among other words.
 */
export function sharedAddress({ search, hash }: Pick<Location, 'search' | 'hash'>): string | undefined {
  const adding = /^#\/add(?:\?(.*))?$/.exec(hash)
  const given = new URLSearchParams(adding ? adding[1] : search)
  const text = ['url', 'text', 'title'].flatMap((name) => given.get(name) || [])
  if (!adding && text.length === 0) return undefined
  return IN_TEXT.exec(text.join(' '))?.[0] ?? text[0] ?? ''
}
