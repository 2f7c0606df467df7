export type Direction = 'ltr' | 'rtl'

/** What a list has of an article. */
interface Listed {
  title: string
  excerpt: string
  language?: string
}

const RTL_LANGUAGE =
  /^(?:(?:ar|arc|ckb|dv|fa|he|iw|ks|nqo|prs|ps|sd|syr|ug|ur|yi)(?![a-z]|[-_](?:latn|cyrl|deva))|[a-z]+[-_](?:arab|hebr)\b)/i
const RTL_LETTER = /[\u05d0-\u05f2\u0620-\u064a\u066e-\u06d3\u06fa-\u08c9\ufb1d-\ufdff\ufe70-\ufefc]/
const WORD = /https?:\S+|[\p{L}\p{M}]+/gu
const SAMPLE_LENGTH = 4000

export const hasRtl = (text: string): boolean => RTL_LETTER.test(text)

/** The share of a text's words that run right to left; nothing where it has no words. */
export function rtlShare(text: string): number | undefined {
  const words = text.slice(0, SAMPLE_LENGTH).match(WORD) ?? []
  const counted = words.filter((word) => !/^https?:/.test(word))
  return counted.length > 0 ? counted.filter(hasRtl).length / counted.length : undefined
}

/**
 * A declared right-to-left language settles a text that has any such words. Any other may be a generator's
 * default, so there the larger part of the text decides.
 */
export function textDirection(text: string, language = ''): Direction {
  const declared = RTL_LANGUAGE.test(language)
  if (!declared && !hasRtl(text)) return 'ltr'
  const share = rtlShare(text) ?? Number(declared)
  return share >= 0.5 || (declared && share > 0) ? 'rtl' : 'ltr'
}

/** For an article's headline or excerpt. One that mixes both kinds of script runs as the article does. */
export function directionOf(part: string, { title, excerpt, language }: Listed): Direction {
  if (!hasRtl(part) || rtlShare(part) === 1) return textDirection(part, language)
  return textDirection(`${title} ${excerpt}`, language)
}
