/** Addresses that `URL` would give back unchanged. */
const CANONICAL = /^https?:\/\/(?:(?!xn--)[a-z\d-]{1,63}\.){1,8}[a-z]{2,24}\/[\w\-./~%!$&()*+,;=:@?#]*$/
const DOT_SEGMENT = /\/(?:\.|%2e)/i

export function isHttp(text: string): boolean {
  return /^https?:\/\//i.test(text)
}

/** Whether the text, just as it stands, is an absolute http(s) address. */
export function isWebAddress(text: string): boolean {
  return CANONICAL.test(text) || (isHttp(text) && URL.canParse(text))
}

/** The absolute http(s) address that a reference means, if it means one. */
export function resolveUrl(reference: string | undefined, base: string): string | undefined {
  let text = reference?.trim()
  if (!text) return undefined
  // An address that was escaped for HTML and then put in CDATA, or escaped again.
  if (text.includes(';')) text = text.replace(/&(?:amp|#0?38);/g, '&')
  if (CANONICAL.test(text) && !DOT_SEGMENT.test(text)) return text
  // "www.example.org/post" lacks a scheme; nobody means a folder of that name.
  const whole = /^www\.[\w-]+\.[a-z]/i.test(text) ? `https://${text}` : text
  try {
    const { href } = new URL(whole, isHttp(whole) ? undefined : base)
    return isHttp(href) ? href : undefined
  } catch {
    return undefined
  }
}
