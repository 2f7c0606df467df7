import { bareQuery } from './bare.ts'
import { fold } from './fold.ts'
import { hasSpaces, NO_LETTER, signsIn, SPACED_LETTER, UNSPACED_LETTER } from './letters.ts'

/** One way to write what was typed. */
export interface Spelling {
  /** Folded, and to be found in a row. There are none in a search for an emoji. */
  words: string[]
  /** The last word may go on. */
  prefix: boolean
  /** The words alone do not make a match: the signs around them count. */
  signed: boolean
  /** Every match has these. */
  signs: string[]
  /** Finds it in folded text. */
  pattern: RegExp
}

const WORD = new RegExp(`(${UNSPACED_LETTER}+|${SPACED_LETTER}+)`, 'v')
/** As in .NET, #shorts, @name and $5. */
const LEADING = /(?:(?<!\.)\.|[#@\p{Sc}])$/u
/** As in C++, C#, 50% and 5€. */
const TRAILING = /^(?:[+#]+|[%\p{Sc}])/u
/** As in AT&T, node.js, TCP/IP and an address. Other punctuation between words is as good as a space. */
const INNER = /^(?!\.\.)\S*[&+#@/._=]\S*$/
/** A row of emoji and the like. Further rows would narrow nothing, and each multiplies the ways to match. */
const SYMBOLS = /[\p{So}\p{Sc}][\p{So}\p{Emoji_Modifier}\u200d]*/u

// Patterns are slow to make, and every row of a list and every feed's rules ask for the same ones.
const spelled = new Map<string, Spelling[]>()
const TERMS_REMEMBERED = 2000

const literal = (signs: string): string =>
  [...signs].map((sign) => `\\u{${sign.codePointAt(0)!.toString(16)}}`).join('')

interface Gap {
  /** The pattern for it. */
  source: string
  signed: boolean
  signs: string[]
  /** A sign in it belongs to the word before, or to the word after. */
  trails?: boolean
  leads?: boolean
}

/** Reads what stands between two words, or at either end. */
function readGap(gap: string, before?: string, after?: string): Gap {
  if (before && after && INNER.test(gap))
    return { source: gap === '&' ? '\\s?&\\s?' : literal(gap), signed: true, signs: signsIn(gap) }
  const trail = (before && TRAILING.exec(gap)?.[0]) || ''
  const lead = (after && LEADING.exec(gap.slice(trail.length))?.[0]) || ''
  const symbols = gap.slice(trail.length, gap.length - lead.length).match(SYMBOLS) ?? []
  const signed = !!(trail || lead) || symbols.length > 0
  const ending = trail && (/[+#]/.test(trail) ? `${literal(trail)}(?![+#])` : `\\s?${literal(trail)}`)
  const pieces = [...(before ? [ending] : []), ...symbols.map(literal), ...(after ? [literal(lead)] : [])]
  const apart = !signed && before && after && hasSpaces(before) && hasSpaces(after)
  // Bounded beside a symbol, which is itself no letter: a long row of emoji must not take quadratic time.
  const between = NO_LETTER + (symbols.length > 0 ? '{0,8}' : apart ? '+' : '*')
  const signs = signsIn(trail + symbols.join('') + lead)
  return { source: pieces.join(between), signed, signs, trails: !!trail, leads: !!lead }
}

function spell(folded: string, open: boolean): Spelling | undefined {
  const parts = folded.split(WORD)
  const words = parts.filter((_, i) => i % 2 === 1)
  const gaps = parts.filter((_, i) => i % 2 === 0).map((gap, i) => readGap(gap, words[i - 1], words[i]))
  const last = words.at(-1)
  const ending = gaps.at(-1)!
  if (!last && !ending.signed) return undefined
  // A sign makes a name of a word: .NET is not the start of ".network", nor $5 of "$50".
  const prefix = !last || !hasSpaces(last) || (open && !ending.trails && !gaps.at(-2)!.leads)
  // C++ and F# are not the words "C" and "F".
  const lone = !prefix && /^[a-z]$/.test(last)
  const body = words.map((word, i) =>
    // With the word before the look behind it, the engine can skip ahead to the word.
    i === 0 && !gaps[0]!.signed && hasSpaces(word)
      ? `${word}(?<!${SPACED_LETTER}${word})`
      : gaps[i]!.source + word,
  )
  const end = prefix || ending.signed ? ending.source : `(?!${SPACED_LETTER}${lone ? '|[+#]' : ''})`
  const signed = lone || gaps.some((gap) => gap.signed)
  const signs = gaps.flatMap((gap) => gap.signs)
  return { words, prefix, signed, signs, pattern: new RegExp(body.join('') + end, 'gv') }
}

/**
 * The spellings of a term; none if it holds nothing to look for. A term is words as they were typed. The last
 * may go on, unless a space follows it or the whole is in quotes.
 */
export function spellingsOf(term: string): readonly Spelling[] {
  if (spelled.size > TERMS_REMEMBERED) spelled.clear()
  return spelled.get(term) ?? spelled.set(term, spellAll(term)).get(term)!
}

function spellAll(term: string): Spelling[] {
  const quoted = /^".*"$/s.test(term)
  const folded = fold(term).trim()
  const forms = new Set([folded, bareQuery(folded, quoted)])
  return [...forms].flatMap((form) => spell(form, !quoted && !term.endsWith(' ')) ?? [])
}
