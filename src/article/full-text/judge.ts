import { fold } from '../../words/fold.ts'
import { SPACED_LETTER, UNSPACED_LETTER } from '../../words/letters.ts'
import { picturesIn } from '../images.ts'
import { SeenPictures } from '../pictures/same.ts'
import { textOf, type Extracted } from './extract.ts'

/** What the feed says of an article, against which a page is judged. */
export interface Given {
  title: string
  subtitle?: string
  html: string
  baseUrl: string
}

export type Refusal = 'noMoreText' | 'consent' | 'barrier' | 'otherPage'

/** In characters. A notice or a footer is shorter than this, and most articles are longer. */
const SHORT = 1200
/** A consent page can list its purposes at length. */
const LONGEST_CONSENT = 8000
/** With fewer words than this, a headline and teaser cannot show that a text is about something else. */
const ENOUGH_WORDS = 6
const TEASER_LENGTH = 400
const CAPTION_LENGTH = 80

// Each group is one idea, in the languages of the countries that require consent. They match folded text.
const CONSENT = [
  /cookie|evaste|ciastecz|куки/g,
  /consent|einwillig|zustimm|toestemming|consenso|samtyc?k|suostum|zgod[ay]|souhlas|соглас|同意/g,
  /\bpartne?r|partenaire|\bsocios|parceiro|kumppan|third.part|vendors|drittanbieter/g,
  /privacy|datenschutz|confidentialite|privacidad|personal data|personenbezogen|donnees personnelles|integritet|personvern|prywatno/g,
  /\baccept|akzeptier|\bacept|accett|aceit|akkoord|godkann|hyvaksy|akceptuj|\bagree\b|\breject|ablehnen|widerruf|refuser|rechaz|withdraw/g,
  /personali[sz]|tracking|advertis|\bads\b|werbung|anzeigen|publicit|publicidad|pubblicit|advertentie|reklam/g,
]
const BARRIER =
  /(?:enable|turn on|activate|requires?) (?:javascript|js\b)|javascript (?:is )?(?:disabled|required|aktivieren)|(?:are|re) (?:not )?a (?:human|robot)|you are human|captcha|checking your browser|unusual (?:traffic|activity)|access denied|ad ?blocker|(?:page|article) (?:was |could )?not (?:be )?found|nicht gefunden|page introuvable|no encontrada|(?:not |un)available in (?:your|most)|(?:log|sign) ?in to (?:continue|your account)|forgot(?:ten)? (?:your )?password|passwort vergessen/
const LEGAL_NOTICE =
  /©|\bcopyright\b|rights reserved|rechte vorbehalten|droits reserves|licensed under|powered by|privacy policy|terms of (?:use|service)|impressum/

const WORD = new RegExp(`${SPACED_LETTER}{4,}|(?=(${UNSPACED_LETTER}{2}))|\\p{sc=Hangul}{2,}`, 'gv')

/** The starts of the longer words, which leaves out most endings and particles. Unspaced text gives pairs of letters. */
const wordsOf = (text: string): Set<string> =>
  new Set([...fold(text).matchAll(WORD)].map(([word, pair]) => pair ?? word.slice(0, 6)))

const shareIn = (words: Set<string>, others: Set<string>): number =>
  [...words].filter((word) => others.has(word)).length / (words.size || 1)

function asksForConsent(folded: string): boolean {
  const counts = CONSENT.map((idea) => folded.match(idea)?.length ?? 0)
  const perThousand = (counts.reduce((sum, count) => sum + count) / folded.length) * 1000
  const [cookies, consent] = counts
  return cookies! + consent! > 0 && counts.filter(Boolean).length >= 3 && perThousand >= 5
}

/** Whether a text is a notice that stands in a page's way. `subject` says what the page is expected to be about. */
export function obstacleIn(text: string, subject: string): 'consent' | 'barrier' | undefined {
  if (text.length > LONGEST_CONSENT) return undefined
  const [folded, expected] = [fold(text), fold(subject)]
  const isTopic = [CONSENT[0]!, CONSENT[1]!, CONSENT[3]!].some((idea) => expected.search(idea) >= 0)
  if (!isTopic && asksForConsent(folded)) return 'consent'
  return text.length < SHORT / 2 && BARRIER.test(folded) && !BARRIER.test(expected) ? 'barrier' : undefined
}

function lacksPictures(page: Extracted, given: Given): boolean {
  const own = picturesIn(given.html, given.baseUrl)
  const seen = new SeenPictures()
  for (const { url } of own.length > 0 ? picturesIn(page.html, page.baseUrl) : []) seen.add(url)
  return own.length > 0 && !own.some(({ url }) => seen.has(url))
}

/**
 * Why a page's main text should not take the place of what the feed gave, if it should not. A teaser is often no
 * part of the text, and a headline is often rewritten, so a page is refused only where both point elsewhere.
 */
export function judge(page: Extracted, given: Given): Refusal | undefined {
  const [text, own] = [textOf(page.html), textOf(given.html)]
  const teaser = `${given.subtitle ?? ''} ${own.slice(0, TEASER_LENGTH)}`
  const obstacle = obstacleIn(text, `${given.title} ${teaser}`)
  if (obstacle) return obstacle
  if (text.length <= own.length) return 'noMoreText'

  const [inText, inTitle, inTeaser] = [wordsOf(text), wordsOf(given.title), wordsOf(teaser)]
  const fit = (words: Set<string>): number =>
    Math.max(shareIn(inTitle, words), inTeaser.size < 3 ? 0 : shareIn(inTeaser, words))
  // On a page that is mostly a picture, the longest text is the site's own. Its title still fits.
  if (text.length < SHORT && fit(inText) < 0.5) {
    const mayBePicture = own.length < CAPTION_LENGTH || fit(inText) < 0.2
    if (LEGAL_NOTICE.test(fold(text)) || (mayBePicture && lacksPictures(page, given))) return 'otherPage'
  }
  if (inTitle.size + inTeaser.size < ENOUGH_WORDS) return undefined
  // Any long text has a few of the words by chance.
  const enough = text.length < SHORT ? 0.2 : 0.5
  return fit(wordsOf(page.about ?? '')) >= 0.5 || fit(inText) >= enough ? undefined : 'otherPage'
}
