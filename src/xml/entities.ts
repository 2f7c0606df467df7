import { decodeHTML, decodeHTMLStrict, replaceCodePoint } from 'entities/decode'

/** Gives the text for a name that XML does not define; `name` is '' for an `&` that starts no reference. */
export type EntityResolver = (name: string, index: number) => string | undefined

const NAMED = /&[A-Za-z_][\w.-]{0,63};/y

/** The value of a hexadecimal digit, and 16 for any other character. */
function digit(unit: number): number {
  if (unit >= 0x30 && unit <= 0x39) return unit - 0x30
  const letter = unit | 0x20
  return letter >= 0x61 && letter <= 0x66 ? letter - 0x57 : 16
}

function numericCharacter(code: number): string {
  if (code < 0x20 && code !== 0x09 && code !== 0x0a && code !== 0x0d) return ''
  // Some generators write an emoji as two references, one for each surrogate.
  return code < 0x80 || (code >= 0xd800 && code <= 0xdfff)
    ? String.fromCharCode(code)
    : String.fromCodePoint(replaceCodePoint(code))
}

export function htmlEntity(name: string): string | undefined {
  if (!name) return undefined
  const reference = `&${name};`
  const text = decodeHTMLStrict(reference)
  return text === reference ? undefined : text
}

/**
 * Decodes XML's references and HTML's named ones, once. The semicolon is required, so that
 * `?a=1&copy=2` survives; whatever is no reference stays as it is.
 */
export function decodeEntities(text: string, resolve: EntityResolver = htmlEntity): string {
  let at = text.indexOf('&')
  if (at < 0) return text
  let result = ''
  let copied = 0
  for (; at >= 0; at = text.indexOf('&', at + 1)) {
    const a = text.charCodeAt(at + 1)
    const b = text.charCodeAt(at + 2)
    const c = text.charCodeAt(at + 3)
    let value: string | undefined
    let end: number
    // Escaped HTML is nearly all &lt; &gt; &quot; and &amp;, so those skip the pattern.
    if (b === 0x74 && c === 0x3b && (a === 0x6c || a === 0x67)) {
      value = a === 0x6c ? '<' : '>'
      end = at + 4
    } else if (a === 0x71 && b === 0x75 && c === 0x6f && endsWith(text, at + 4, 0x74)) {
      value = '"'
      end = at + 6
    } else if (a === 0x61 && b === 0x6d && endsWith(text, at + 3, 0x70)) {
      value = '&'
      end = at + 5
    } else if (a === 0x23) {
      const hex = (b | 0x20) === 0x78
      const radix = hex ? 16 : 10
      const first = hex ? at + 3 : at + 2
      let code = 0
      end = first
      for (let next; (next = digit(text.charCodeAt(end))) < radix; end++) code = code * radix + next
      const whole = end > first && end - first <= (hex ? 8 : 10) && text.charCodeAt(end) === 0x3b
      value = whole ? numericCharacter(code) : resolve('', at)
      end = whole ? end + 1 : at
    } else {
      NAMED.lastIndex = at
      end = NAMED.test(text) ? NAMED.lastIndex : at
      const name = end > at ? text.slice(at + 1, end - 1) : ''
      value = name === 'apos' ? "'" : resolve(name, at)
    }
    if (value === undefined) continue
    result += text.slice(copied, at) + value
    copied = end
  }
  return result + text.slice(copied)
}

function endsWith(text: string, at: number, lastLetter: number): boolean {
  return text.charCodeAt(at) === lastLetter && text.charCodeAt(at + 1) === 0x3b
}

/** Decodes as a browser does in the text of a page, where `&copy` needs no semicolon. */
export function decodeHtmlEntities(text: string): string {
  return text.includes('&') ? decodeHTML(text) : text
}
