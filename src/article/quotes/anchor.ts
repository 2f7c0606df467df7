import type { Quote } from '../../model/annotations.ts'
import type { Span } from './text.ts'

// In characters.
const CONTEXT = 32
/** Fewer words than this may stand anywhere by chance, so some of their surroundings must agree too. */
const TELLING = 20
const LEAST_AGREEMENT = 5

const UNSEEN = /[\s\u00ad\u200b]/g

/** A feed and its page often differ in white space and in typography alone. */
const compact = (text: string): string =>
  text
    .replace(UNSEEN, '')
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[‐‑–—]/g, '-')

const tidy = (text: string): string =>
  text
    .replace(/[^\S\n]+/g, ' ')
    .replace(/ ?\n ?/g, '\n')
    .replace(/\n{3,}/g, '\n\n')

const whole = (text: string): string => text.replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, '')

export function quoteAt(text: string, { start, end }: Span): Quote {
  return {
    exact: tidy(text.slice(start, end)),
    prefix: whole(tidy(text.slice(Math.max(0, start - CONTEXT * 10), start)).slice(-CONTEXT)),
    suffix: whole(tidy(text.slice(end, end + CONTEXT * 10)).slice(0, CONTEXT)),
    start,
  }
}

/** Gives a function that finds quotes in a text: of several matches, the one whose surroundings agree best. */
export function quoteFinder(text: string): (quote: Quote) => Span | undefined {
  const haystack = compact(text)
  const offsets = new Uint32Array(haystack.length)
  let count = 0
  for (const { 0: word, index } of text.matchAll(/[^\s\u00ad\u200b]+/g))
    for (let i = 0; i < word.length; i++) offsets[count++] = index + i

  return (quote) => {
    const [exact, prefix, suffix] = [compact(quote.exact), compact(quote.prefix), compact(quote.suffix)]
    let best: { at: number; agreement: number; distance: number } | undefined
    for (let at = exact ? haystack.indexOf(exact) : -1; at >= 0; at = haystack.indexOf(exact, at + 1)) {
      let [before, after] = [0, 0]
      while (before < prefix.length && haystack[at - before - 1] === prefix.at(-before - 1)) before++
      while (after < suffix.length && haystack[at + exact.length + after] === suffix[after]) after++
      const [agreement, distance] = [before + after, Math.abs(offsets[at]! - quote.start)]
      if (!best || agreement > best.agreement || (agreement === best.agreement && distance < best.distance))
        best = { at, agreement, distance }
    }
    const needed = exact.length < TELLING ? Math.min(LEAST_AGREEMENT, prefix.length + suffix.length) : 0
    if (!best || best.agreement < needed) return undefined
    return { start: offsets[best.at]!, end: offsets[best.at + exact.length - 1]! + 1 }
  }
}
