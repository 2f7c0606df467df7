import { SPACED_LETTER, UNSPACED_LETTER } from '../../words/letters.ts'

/** A longer word is indexed by its first letters. */
export const LONGEST_TOKEN = 16

const [UNKNOWN, NO_LETTER, SPACED, UNSPACED] = [0, 1, 2, 3]
const IS_SPACED = new RegExp(SPACED_LETTER, 'v')
const IS_UNSPACED = new RegExp(UNSPACED_LETTER, 'v')
const classes = new Uint8Array(0x10000)

function classify(text: string, at: number): number {
  const unit = text.charCodeAt(at)
  const surrogate = unit >= 0xd800 && unit <= 0xdfff
  // Both halves of a pair are of their character's class.
  const character = String.fromCodePoint(
    text.codePointAt(surrogate && unit >= 0xdc00 && at > 0 ? at - 1 : at)!,
  )
  const found = IS_SPACED.test(character) ? SPACED : IS_UNSPACED.test(character) ? UNSPACED : NO_LETTER
  if (!surrogate) classes[unit] = found
  return found
}

function classAt(text: string, at: number): number {
  const cached = classes[text.charCodeAt(at)]!
  return cached === UNKNOWN ? classify(text, at) : cached
}

const isLow = (text: string, at: number): boolean => (text.charCodeAt(at) & 0xfc00) === 0xdc00
const after = (text: string, at: number): number => (isLow(text, at + 1) ? at + 2 : at + 1)

/** Visits what the index keeps of folded text: each word, or in a script without spaces each pair of characters. */
export function eachToken(text: string, visit: (start: number, end: number) => void): void {
  for (let at = 0; at < text.length;) {
    const kind = classAt(text, at)
    const start = at++
    if (kind === SPACED) {
      while (at < text.length && classAt(text, at) === SPACED) at++
      const cut = start + LONGEST_TOKEN
      visit(start, at <= cut ? at : after(text, cut - 1))
    } else if (kind === UNSPACED) {
      at = after(text, start)
      visit(start, at < text.length && classAt(text, at) === UNSPACED ? after(text, at) : at)
    }
  }
}

/** The character here is one code unit, and a letter of a script with spaces. */
export const isSpacedUnit = (text: string, at: number): boolean =>
  classAt(text, at) === SPACED && (text.charCodeAt(at) & 0xf800) !== 0xd800

/** Stands for every word that begins with this spaced letter. */
export const initialToken = (letter: string): string => `${letter}*`

/**
 * Tokens that begin alike share a shard, whatever their field, so one read serves a prefix of two letters or one
 * unspaced character. A field's marker is a capital, which folded text never has.
 */
export function shardOf(token: string, shards: number): number {
  const at = token[0]! >= 'A' && token[0]! <= 'Z' ? 1 : 0
  const isPair = token.length > at + 1 && isSpacedUnit(token, at)
  const letters = (token.charCodeAt(at) << 16) | (isPair ? token.charCodeAt(at + 1) : 0)
  return (Math.imul(letters ^ (letters >>> 9), 0x9e3779b1) >>> 12) % shards
}
