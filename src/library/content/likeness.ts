// How alike two titles, texts or addresses are.

const TOKEN = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|[\p{L}\p{M}]+|\p{N}+/gu
/** The opening of a text tells as much as the whole. */
const MOST_COMPARED = 20_000

export const tokensOf = (text: string): string[] =>
  text.slice(0, MOST_COMPARED).toLowerCase().match(TOKEN) ?? []

/** What two lists have in common, as a share of the shorter and of the longer. */
export interface Overlap {
  ofShorter: number
  ofLonger: number
}

export function overlap(a: string[], b: string[]): Overlap {
  const [ours, theirs] = [new Set(a), new Set(b)]
  const shared = [...ours].filter((each) => theirs.has(each)).length
  return {
    ofShorter: shared / (Math.min(ours.size, theirs.size) || 1),
    ofLonger: shared / (Math.max(ours.size, theirs.size) || 1),
  }
}

/** Any two texts on one subject share words, but few pairs of words. */
export const pairsOf = (tokens: string[]): string[] =>
  tokens.slice(1).map((token, i) => `${tokens[i]} ${token}`)

const COUNTING = new RegExp(
  `^(${[
    '\\p{N}+|i{1,3}|i?[vx]i{0,3}|st|nd|rd|th|am|pm',
    'one|two|three|four|five|six|seven|eight|nine|ten|first|second|third|fourth|fifth',
    '(mon|tue|tues|wed|wednes|thu|thurs|fri|sat|satur|sun)(day)?|morning|afternoon|evening|night',
    'jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|nov(ember)?|dec(ember)?',
  ].join('|')})$`,
  'u',
)

/** They differ in nothing but a number or a date, as the parts of a series do. */
export function inSeries(a: string[], b: string[]): boolean {
  const rest = (tokens: string[]): string => tokens.filter((token) => !COUNTING.test(token)).join(' ')
  return a.join(' ') !== b.join(' ') && rest(a) === rest(b)
}

/** Many sites end an article's address with a number or code that stays when its headline changes. */
export function shareCode(a = '', b = ''): boolean {
  const codes = (url: string): string =>
    (url.replace(/^https?:\/\/[^/]*|#.*/g, '').match(/[a-z\d]{5,}/gi) ?? [])
      .filter((run) => /\d.*\d/.test(run) && !/^(19|20)\d{4,6}$/.test(run))
      .join()
  return codes(a) !== '' && codes(a) === codes(b)
}
