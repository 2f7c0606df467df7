import { checkDepth } from '../../core/limits.ts'

export interface Outline {
  /** The index after the top-level value; undefined where it never closes. */
  end?: number
  /** For a document cut short: its text up to the last whole item, closed again. */
  salvaged?: string
}

function stringEnd(text: string, open: number): number {
  for (let at = text.indexOf('"', open + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let slashes = 0
    while (text[at - 1 - slashes] === '\\') slashes++
    if (slashes % 2 === 0) return at
  }
  return text.length
}

/** Follows the brackets of a JSON Feed, refusing one that is nested too deeply. */
export function outline(text: string): Outline {
  let depth = 0
  let inItems = false
  let wholeUpTo = 0
  let closers = ''
  for (let at = 0; at < text.length; at++) {
    const character = text[at]
    if (character === '"') {
      if (depth === 1) inItems = text.startsWith('"items"', at)
      at = stringEnd(text, at)
    } else if (character === '{' || character === '[') {
      checkDepth(++depth)
    } else if (character === '}' || character === ']') {
      if (--depth === 0) return { end: at + 1 }
      if (inItems && depth <= 2) [wholeUpTo, closers] = [at + 1, depth === 2 ? ']}' : '}']
    }
  }
  return { salvaged: wholeUpTo ? text.slice(0, wholeUpTo) + closers : undefined }
}
