import { collapseSpace } from '../../feed/text/plain-text.ts'
import type { Passage } from '../../model/index.ts'
import { hasSpaces } from '../../words/letters.ts'
import { findMatches, Haystack, type Match } from '../../words/matches.ts'
import { excerptOf } from '../content/content.ts'
import { PARTS, partsFor, type Searchable } from './matcher.ts'
import type { TextTerm } from '../query/query.ts'

// In characters. Two lines of a narrow list show about 70, or 35 of a script without spaces.
const LEAD = 24
const IN_SIGHT = 50
/** Later matches are not weighed, so that a common word in a long text costs no more. */
const MOST_WEIGHED = 400

/** The match that has the most terms in sight after it. A term that the title shows counts for less. */
function bestOf(matches: Match[], weightOf: (term: number) => number): Match | undefined {
  const scores = matches.slice(0, MOST_WEIGHED).map(({ start }, i) => {
    const near = matches.slice(i, i + IN_SIGHT).filter((other) => other.start - start < IN_SIGHT)
    return [...new Set(near.map(({ term }) => term))].reduce((sum, term) => sum + weightOf(term), 0)
  })
  return matches[scores.indexOf(Math.max(...scores))]
}

function around(text: string, { start }: Match): string {
  const lead = hasSpaces(text.slice(start)) ? LEAD : LEAD / 2
  if (start <= lead) return excerptOf(text)
  const before = text.slice(start - lead, start)
  // From the start of the sentence if that is near, else from the start of a word.
  const sentence = /^.*(?:[.!?] |[。！？])/.exec(before)?.[0].length
  const skipped = sentence ?? before.indexOf(' ') + 1
  return `…${excerptOf(text.slice(start - lead + skipped).replace(/^[\udc00-\udfff]/, ''))}`
}

/** Why an article is among the results, in its own words; nothing where the title says it all. */
export function passageOf(article: Searchable, terms: TextTerm[]): Passage | undefined {
  const about = (part: keyof typeof PARTS): TextTerm[] =>
    terms.filter((term) => partsFor(term).includes(part))
  const title = new Haystack(article.row?.title ?? '')
  const isShown = (term: TextTerm): boolean => partsFor(term).includes('title') && title.has(term.spellings)

  function inPart(field: NonNullable<Passage['field']>): Passage | undefined {
    const value = collapseSpace(PARTS[field](article) ?? '')
    const sought = about(field).filter((term) => !isShown(term))
    const [first] = value
      ? findMatches(
          value,
          sought.map(({ spellings }) => spellings),
        )
      : []
    return first && { text: around(value, first), field }
  }

  const own = inPart('note') ?? inPart('highlight')
  if (own) return own
  const inBody = about('body')
  const text = inBody.length > 0 ? collapseSpace(PARTS.body(article) ?? '') : ''
  const matches = findMatches(
    text,
    inBody.map(({ spellings }) => spellings),
  )
  const weights = inBody.map((term) => (isShown(term) ? 1 : 3))
  const best = bestOf(matches, (term) => weights[term]!)
  if (best) return { text: around(text, best) }

  return inPart('author') ?? inPart('category') ?? inPart('link')
}
