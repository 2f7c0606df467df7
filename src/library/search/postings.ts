import { bare } from '../../words/bare.ts'
import { fold } from '../../words/fold.ts'
import { signsIn } from '../../words/letters.ts'
import { MARKERS, type Texts } from './fields.ts'
import { eachToken, initialToken, isSpacedUnit, LONGEST_TOKEN } from './tokens.ts'
import { BREAK, INTRICATE, plainUnit, units } from './units.ts'
import { FIRST_A, FIRST_B, nextA, nextB, NUMBER, Vocabulary } from './vocabulary.ts'

// A token's place is twice its position in the text, counted from 1, plus SHARED where several tokens have that
// position. So have those of "e-mail", which is one word or two, and all beyond the last position.
export const SHARED = 1
export const PLACE_BITS = 19
const LAST_PLACE = 2 ** PLACE_BITS - 1
/** The place of a sign or an initial, which is only noted as present. */
const ANYWHERE = 0

const EACH_MARKER = Object.values(MARKERS)

/** Gathers which tokens stand where in the articles of a segment. */
export class Postings {
  readonly vocabulary = new Vocabulary()
  /** For each token met, its number and then its place. */
  list = new Uint32Array(1 << 21)
  /** Where each article's part of the list ends. */
  readonly ends: number[] = []
  #used = 0
  #marker = ''
  #textNumber = 0
  /** For each letter, the last text in which a word began with it. */
  readonly #initials = new Uint16Array(0x10000)

  /** Takes in the next article. */
  read(texts: Texts): void {
    texts.forEach((text, i) => this.#readText(text, EACH_MARKER[i]!))
    this.ends.push(this.#used)
  }

  /** Ordinary words are folded and hashed in the one pass that finds them. */
  #readText(text: string, marker: string): void {
    this.#marker = marker
    const textNumber = ++this.#textNumber
    const { vocabulary } = this
    const initials = this.#initials
    const { length } = text
    const firstA = marker ? nextA(FIRST_A, marker.charCodeAt(0)) : FIRST_A
    const firstB = marker ? nextB(FIRST_B, firstA, marker.charCodeAt(0)) : FIRST_B
    let place = 0
    for (let at = 0; at < length; at++) {
      const first = units[text.charCodeAt(at)]!
      if (first === BREAK) continue
      const start = at
      let a = firstA
      let b = firstB
      let unit = first
      while (unit > INTRICATE) {
        a = nextA(a, unit)
        b = nextB(b, a, unit)
        unit = ++at < length ? units[text.charCodeAt(at)]! : BREAK
      }
      if (unit === BREAK && at - start <= LONGEST_TOKEN) {
        const number =
          vocabulary.table[vocabulary.slotOf(a, b) + NUMBER] ||
          vocabulary.add(a, b, marker + fold(text.slice(start, at)))
        this.#note(number, (place += 2))
        if (initials[first] !== textNumber) this.#noteInitial(first)
      } else {
        while (at < length && plainUnit(text.charCodeAt(at)) !== BREAK) at++
        place = this.#readIntricate(fold(text.slice(start, at)), place)
      }
    }
  }

  /** Gives the last place that the run took. */
  #readIntricate(folded: string, place: number): number {
    for (const sign of signsIn(folded)) this.#noteToken(sign, ANYWHERE)
    const other = bare(folded)
    if (other === folded) {
      eachToken(folded, (start, end) => this.#noteWord(folded, start, end, (place += 2)))
      return place
    }
    for (const text of [folded, other])
      eachToken(text, (start, end) => this.#noteWord(text, start, end, place + 2 + SHARED))
    return place + 2
  }

  #noteWord(folded: string, start: number, end: number, place: number): void {
    this.#noteToken(folded, place, start, end)
    const first = folded.charCodeAt(start)
    if (this.#initials[first] !== this.#textNumber && isSpacedUnit(folded, start)) this.#noteInitial(first)
  }

  #noteInitial(unit: number): void {
    this.#initials[unit] = this.#textNumber
    this.#noteToken(initialToken(String.fromCharCode(unit)), ANYWHERE)
  }

  #noteToken(text: string, place: number, start = 0, end = text.length): void {
    const { vocabulary } = this
    const marker = this.#marker
    let a = marker ? nextA(FIRST_A, marker.charCodeAt(0)) : FIRST_A
    let b = marker ? nextB(FIRST_B, a, marker.charCodeAt(0)) : FIRST_B
    for (let at = start; at < end; at++) {
      a = nextA(a, text.charCodeAt(at))
      b = nextB(b, a, text.charCodeAt(at))
    }
    const number =
      vocabulary.table[vocabulary.slotOf(a, b) + NUMBER] ||
      vocabulary.add(a, b, marker + text.slice(start, end))
    this.#note(number, place)
  }

  #note(number: number, place: number): void {
    if (this.#used === this.list.length) this.#grow()
    this.list[this.#used++] = number - 1
    this.list[this.#used++] = place < LAST_PLACE - 1 ? place : LAST_PLACE
  }

  #grow(): void {
    const old = this.list
    this.list = new Uint32Array(old.length * 2)
    this.list.set(old)
  }
}
