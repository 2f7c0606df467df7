/** Scripts written without spaces, where a match may begin at any character. */
const UNSPACED = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}ー'
const WORD = '\\p{L}\\p{N}\\p{M}'

/** Pattern sources, for the `v` flag. */
export const UNSPACED_LETTER = `[[${UNSPACED}]&&[${WORD}]]`
export const SPACED_LETTER = `[[${WORD}]--[${UNSPACED}]]`
export const NO_LETTER = `[^${WORD}]`

const STARTS_UNSPACED = new RegExp(`^${UNSPACED_LETTER}`, 'v')

export function hasSpaces(word: string): boolean {
  return !STARTS_UNSPACED.test(word)
}

/** The signs that a search can ask for, and that are rare enough to tell texts apart. */
export const signsIn = (text: string): string[] => text.match(/[\p{So}\p{Sc}+#@%&]/gu) ?? []
