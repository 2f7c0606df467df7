const SIZING =
  /^(?:w|h|q|s|v|width|height|size|resize|fit|crop|quality|auto|format|fm|dpr|ssl|strip|zoom|itok|sig(?:nature)?)$/i
/** How WordPress, Blogger and others name a picture's smaller copies. */
const SIZE_IN_PATH =
  /(?:-\d{2,4}x\d{2,4}|-scaled|@\dx|[_-](?:thumb|small|medium|large))(?=\.\w+$)|\/[sw]\d{2,4}(?:-[\w-]+)?(?=\/[^/]+$)/g

function keyOf(address: string): { path: string; query: string; name: string } {
  const url = new URL(address)
  for (const name of [...url.searchParams.keys()]) if (SIZING.test(name)) url.searchParams.delete(name)
  const path = url.pathname
    .replace(/%2F/gi, '/')
    .replace(SIZE_IN_PATH, '')
    .replace(/\.(?:jpe?g|png|webp|avif)$/i, '')
  return { path: url.host + path, query: url.search, name: path.split('/').at(-1)! }
}

/** Gathers pictures, and recognises one at another size or behind an image proxy. */
export class SeenPictures {
  readonly #keys: ReturnType<typeof keyOf>[] = []

  add(address: string): void {
    if (/^https?:/.test(address)) this.#keys.push(keyOf(address))
  }

  has(address: string): boolean {
    if (!/^https?:/.test(address)) return false
    const { path, query, name } = keyOf(address)
    // A name such as "original" or "1" recurs in many folders; a long one with digits does not.
    const isTelling = name.length >= 16 && /\d/.test(name)
    return this.#keys.some(
      (seen) =>
        seen.query === query &&
        (seen.path.endsWith(path) || path.endsWith(seen.path) || (isTelling && seen.name === name)),
    )
  }
}
