/** `address` made absolute. Never falls back on the app's own location, as the browser would. */
export function parseAddress(address: string | undefined, base?: string): URL | undefined {
  if (address === undefined || address.trim() === '') return undefined
  try {
    return new URL(address, base)
  } catch {
    // `URL` throws for an invalid base even where the address is absolute.
    return base === undefined ? undefined : parseAddress(address)
  }
}

/** An absolute http(s) address, or nothing. */
export function webAddress(address: string | undefined, base?: string): string | undefined {
  const url = parseAddress(address, base)
  return url && /^https?:$/.test(url.protocol) ? url.href : undefined
}

/** An address that an image may load: http(s), or image data. */
export function imageAddress(address: string | undefined, base: string): string | undefined {
  const trimmed = address?.trim() ?? ''
  if (/^data:image\//i.test(trimmed)) return trimmed
  return trimmed.startsWith('#') ? undefined : webAddress(trimmed, base)
}

export function siteName(address: string): string {
  const url = new URL(address)
  return url.hostname.replace(/^www\./, '') || url.pathname
}
