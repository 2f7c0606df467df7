import { bareQuery } from '../words/bare.ts'
import { fold } from '../words/fold.ts'
import { hasSpaces, SPACED_LETTER, UNSPACED_LETTER } from '../words/letters.ts'
import { COMMON_WORDS } from './common-words.ts'

const KATAKANA = '[\\p{sc=Katakana}ー]'
// Hiragana is left out: in a headline it is mostly grammar.
const UNSPACED = `[${UNSPACED_LETTER}--\\p{sc=Hiragana}--${KATAKANA}]`
const WORD = new RegExp(`${SPACED_LETTER}+(?:['.]${SPACED_LETTER}+)*|${KATAKANA}{2,}|${UNSPACED}+`, 'gv')
const ASCII_WORD = /[a-z\d]+(?:['.][a-z\d]+)*/g
const ADDRESS = /https?:\/\/\S+/g

/** Cutting a word short joins its forms in most languages, with no dictionary. */
const STEM_LETTERS = 6

function stem(word: string): string {
  if (/\d/.test(word)) return word
  // Korean writes its particles after a noun, which mostly has two syllables.
  if (/^\p{sc=Hangul}/u.test(word)) return word.slice(0, 2)
  return bareQuery(word, false)
    .replace(/(?<=...)(?:ies|ing|ed|es|(?<!s)s|[ey]|[аеиоуыья]{1,2}|ов|ом|ами|ах)$/, '')
    .slice(0, STEM_LETTERS)
}

/** Where there are no spaces, overlapping runs of letters stand in for words. */
function runs(text: string): string[] {
  const letters = [...text]
  const size = /^\p{sc=Han}/u.test(text) ? 2 : 4
  return letters.slice(size - 1).map((_, at) => letters.slice(at, at + size).join(''))
}

function termsOfWord(written: string): string[] {
  if (/^\p{sc=Katakana}/u.test(written)) return COMMON_WORDS.has(written) ? [] : [written]
  if (!hasSpaces(written)) return runs(written).filter((run) => !COMMON_WORDS.has(run))
  const word = written.replace(/^(?:[cdjlns]|qu)'|'(?:s|re|ll|ve|d)$|\.(?!\d)/g, '')
  return word.length < 2 || COMMON_WORDS.has(word) ? [] : [stem(word)]
}

/** Gives each term a number, from 0. */
export class Vocabulary {
  /** How much each term says alone: a number says little, and a run of letters is only part of a word. */
  readonly worth: number[] = []
  readonly #terms = new Map<string, number>()
  readonly #words = new Map<string, number[]>()

  termsOf(text: string): number[] {
    const folded = fold(text).replace(ADDRESS, ' ')
    const terms: number[] = []
    for (const word of folded.match(/[\u0080-\u1fff\u2070-\uffff]/.test(folded) ? WORD : ASCII_WORD) ?? [])
      for (const term of this.#words.get(word) ?? this.#learn(word)) terms.push(term)
    return terms
  }

  #learn(word: string): number[] {
    const terms = termsOfWord(word).map((term) => {
      if (!this.#terms.has(term)) {
        this.#terms.set(term, this.worth.length)
        this.worth.push(/^[\d.]+$/.test(term) ? 0.5 : term === word || hasSpaces(term) ? 1 : 0.7)
      }
      return this.#terms.get(term)!
    })
    this.#words.set(word, terms)
    return terms
  }
}
