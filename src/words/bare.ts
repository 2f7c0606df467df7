import { SPACED_LETTER as LETTER } from './letters.ts'

// A word has a second, bare spelling: "e-mail" is also "email", and المدينة is also مدينة. Each pattern
// here finds, in folded text, what that spelling leaves out.

// "3-5" is not "35", and "she'll" is not "shell".
const HYPHEN = `[\\-\\u200c](?<=${LETTER}.)(?=${LETTER})(?!(?<=\\d.)\\d)`
const APOSTROPHE = `'(?<=${LETTER}.)(?=${LETTER})(?!(?:ll|re|ve|d|m)(?!${LETTER}))`

/** The article, alone or after "and", "with", "like" or "for". */
const ARABIC = '[وف]?(?:[بك]?ال|لل)'
/** The article, "and", "in" or "to". */
const HEBREW = 'ו?(?:[מש]?ה|[בל])|ו'

const JOINERS = `${HYPHEN}|${APOSTROPHE}`
const before = (particles: string): string => `(?<!${LETTER})(?:${particles})(?=${LETTER}{3})`

const IN_MOST_TEXT = new RegExp(JOINERS, 'gv')
const IN_ANY_TEXT = new RegExp(`${JOINERS}|${before(`${ARABIC}|${HEBREW}`)}`, 'gv')
// Many Hebrew words merely begin like a particle, so a typed one is taken at its word.
const IN_TYPED_WORDS = new RegExp(`${JOINERS}|${before(ARABIC)}`, 'gv')

export const HAS_PARTICLES = /[\u05d0-\u064a]/

export const leftOutOf = (folded: string): RegExp => (HAS_PARTICLES.test(folded) ? IN_ANY_TEXT : IN_MOST_TEXT)

export const bare = (folded: string): string => folded.replace(leftOutOf(folded), '')

export const bareQuery = (folded: string, quoted: boolean): string =>
  folded.replace(quoted ? IN_MOST_TEXT : IN_TYPED_WORDS, '')
