/** Scripts written without spaces, where a match may begin at any character. */
const UNSPACED = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}ー'
const WORD = '\\p{L}\\p{N}\\p{M}'

/** Pattern sources, for the `v` flag. */
export const UNSPACED_LETTER = `[[${UNSPACED}]&&[${WORD}]]`
export const SPACED_LETTER = `[[${WORD}]--[${UNSPACED}]]`
export const NO_LETTER = `[^${WORD}]`

const WORDS = new RegExp(`${UNSPACED_LETTER}+|${SPACED_LETTER}+`, 'gv')
const STARTS_UNSPACED = new RegExp(`^${UNSPACED_LETTER}`, 'v')

// Accents, Hebrew and Arabic vowel points, soft hyphens and variation selectors. Other marks, such as
// Japanese voicing and Indic vowels, make a different word.
// eslint-disable-next-line no-misleading-character-class
const IGNORED = /[\u0300-\u036f\u0591-\u05bd\u05c1\u05c2\u064b-\u0655\u0670\u00ad\ufe00-\ufe0f]/g
/** Letters that Unicode does not decompose. */
const PLAIN: Record<string, string> = { ß: 'ss', ø: 'o', ł: 'l', đ: 'd', æ: 'ae', œ: 'oe', ς: 'σ', ı: 'i' }

const shortRuns = new Map<string, string>()

function foldRun(run: string): string {
  let folded = shortRuns.get(run)
  if (folded === undefined) {
    folded = run
      .replace(/[™℠]/g, ' ')
      .normalize('NFKD')
      .toLowerCase()
      .replace(IGNORED, '')
      .replace(/[ßøłđæœςı]/g, (letter) => PLAIN[letter]!)
      .normalize('NFC')
    if (run.length <= 2 && shortRuns.size < 4096) shortRuns.set(run, folded)
  }
  return folded
}

/** Text without case or accents. Only what is not ASCII takes the slow way. */
export function fold(text: string): string {
  return text.toLowerCase().replace(/[\u0080-\uffff]+/g, foldRun)
}

export function wordsOf(text: string): string[] {
  return fold(text).match(WORDS) ?? []
}

export function hasSpaces(word: string): boolean {
  return !STARTS_UNSPACED.test(word)
}
