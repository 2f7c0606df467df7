export const LT = 0x3c
export const GT = 0x3e
export const SLASH = 0x2f
export const BANG = 0x21
export const QUESTION = 0x3f
const EQUALS = 0x3d
const SPACE = 0x20

const NAME_START = 2
const NAME_PART = 1
const ASCII_NAMES = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code)
  return /[A-Za-z_:]/.test(character) ? NAME_START : /[\d.-]/.test(character) ? NAME_PART : 0
})

export function isNameStart(code: number): boolean {
  return code < 128 ? ASCII_NAMES[code] === NAME_START : code >= 0xc0
}

export function nameEnd(text: string, from: number): number {
  let at = from
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code < 128 && ASCII_NAMES[code] === 0) break
  }
  return at
}

function skipSpace(text: string, from: number): number {
  let at = from
  while (text.charCodeAt(at) <= SPACE) at++
  return at
}

/** The index of the quote that closes the value opened at `open`; -1 where there is no such pair. */
function closingQuote(text: string, open: number): number {
  const quote = text[open]
  if (quote !== '"' && quote !== "'") return -1
  const close = text.indexOf(quote, open + 1)
  if (close < 0) return -1
  const next = text.charCodeAt(close + 1)
  if (next <= SPACE || next === GT || next === SLASH) return close
  // With a quote missing, the next one belongs to a later tag, and the markup between is no value.
  return text.slice(open, close).includes('>') ? -1 : close
}

/** Scans a tag from the end of its name to its `>`. A broken tag stops at a `<` or the end of the text. */
export function tagEnd(text: string, from: number): number {
  let at = from
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code === GT || code === LT) break
    if (code === EQUALS) at = Math.max(at, closingQuote(text, skipSpace(text, at + 1)))
  }
  return at
}

/** Splits the part of a tag after its name into a flat list: name, raw value, name, raw value. */
export function splitAttributes(source: string, onUnquoted: () => void): string[] {
  const list: string[] = []
  for (let at = skipSpace(source, 0); at < source.length; at = skipSpace(source, at)) {
    const end = nameEnd(source, at)
    if (end === at) {
      at++
      continue
    }
    list.push(source.slice(at, end))
    at = skipSpace(source, end)
    if (source.charCodeAt(at) !== EQUALS) {
      list.push('')
      continue
    }
    const open = skipSpace(source, at + 1)
    const quote = source[open]
    const quoted = quote === '"' || quote === "'"
    const close = quoted ? source.indexOf(quote, open + 1) : -1
    if (close < 0) {
      onUnquoted()
      at = open
      while (source.charCodeAt(at) > SPACE) at++
      list.push(source.slice(quoted ? open + 1 : open, at))
    } else {
      list.push(source.slice(open + 1, close))
      at = close + 1
    }
  }
  return list
}
