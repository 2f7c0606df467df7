import { HAS_PARTICLES } from '../../words/bare.ts'
import { fold } from '../../words/fold.ts'
import { NO_LETTER, signsIn, SPACED_LETTER } from '../../words/letters.ts'

/** What `plainUnit` gives for a space, a comma and the like. */
export const BREAK = 1
/** What it gives for a sign, and where folding or the bare spelling depends on the characters around. */
export const INTRICATE = 2

const IS_BREAK = new RegExp(`^[${NO_LETTER}--[\\-'\\u200c\\p{Cs}]]+$`, 'v')
// Marks and Hangul's loose letters combine with what is before them.
const IS_PLAIN = new RegExp(`^[${SPACED_LETTER}--[\\p{M}\\u1100-\\u11ff]]$`, 'v')

/** What `plainUnit` has given so far; 0 for a unit that it has not met. */
export const units = new Uint16Array(0x10000)

function classify(unit: number): number {
  const folded = fold(String.fromCharCode(unit))
  if (IS_BREAK.test(folded)) return signsIn(folded).length > 0 ? INTRICATE : BREAK
  return folded.length === 1 && IS_PLAIN.test(folded) && !HAS_PARTICLES.test(folded)
    ? folded.charCodeAt(0)
    : INTRICATE
}

/** The folded letter for a code unit that folds to one letter wherever it stands, as nearly all do. */
export const plainUnit = (unit: number): number => units[unit] || (units[unit] = classify(unit))
