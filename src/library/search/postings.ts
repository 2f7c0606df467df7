import { bare } from '../../words/bare.ts'
import { fold } from '../../words/fold.ts'
import { eachToken, LONGEST_TOKEN } from './tokens.ts'
import { BREAK, INTRICATE, plainUnit, units } from './units.ts'
import { FIRST_A, FIRST_B, nextA, nextB, NOTE, NUMBER, Vocabulary } from './vocabulary.ts'

/** A neighbour is noted as one of eight classes, by its first letter. That rules out most false phrases unread. */
export const classOf = (unit: number): number => unit & 7
/** In place of a class, where a token stands in an article more than once, or its neighbour has two spellings. */
export const SEVERAL = 8

/** Gathers which tokens stand in which articles of a segment. */
export class Postings {
  readonly vocabulary = new Vocabulary()
  /** For each token of each article, its number times 128 plus its neighbours. The first entry is not used. */
  list = new Uint32Array(1 << 19)
  /** Where the postings of each article end. */
  readonly ends: number[] = []
  #used = 1
  /** The first posting of the article being read. */
  #first = 1
  #before = 0
  /** The posting that waits to hear of the token after it. */
  #unfinished = 0

  /** Takes in the next article. Ordinary words are folded and hashed in the one pass that finds them. */
  read(text: string): void {
    this.#first = this.#used
    this.#before = this.#unfinished = 0
    const { vocabulary } = this
    const { length } = text
    for (let at = 0; at < length; at++) {
      const first = units[text.charCodeAt(at)]!
      if (first === BREAK) continue
      const start = at
      let a = FIRST_A
      let b = FIRST_B
      let unit = first
      while (unit > INTRICATE) {
        a = nextA(a, unit)
        b = nextB(b, a, unit)
        unit = ++at < length ? units[text.charCodeAt(at)]! : BREAK
      }
      if (unit === BREAK && at - start <= LONGEST_TOKEN) {
        const place = vocabulary.placeOf(a, b)
        const isNew = vocabulary.table[place + NUMBER] === 0
        this.#note(isNew ? vocabulary.add(a, b, fold(text.slice(start, at))) : place, classOf(first))
      } else {
        while (at < length && plainUnit(text.charCodeAt(at)) !== BREAK) at++
        this.#readIntricate(fold(text.slice(start, at)))
      }
    }
    this.ends.push(this.#used)
  }

  #readIntricate(folded: string): void {
    const other = bare(folded)
    this.#readFolded(folded, other !== folded)
    if (other !== folded) this.#readFolded(other, true)
  }

  #readFolded(folded: string, twoSpellings: boolean): void {
    const { vocabulary } = this
    eachToken(folded, (start, end) => {
      let a = FIRST_A
      let b = FIRST_B
      for (let at = start; at < end; at++) {
        a = nextA(a, folded.charCodeAt(at))
        b = nextB(b, a, folded.charCodeAt(at))
      }
      let place = vocabulary.placeOf(a, b)
      if (vocabulary.table[place + NUMBER] === 0) place = vocabulary.add(a, b, folded.slice(start, end))
      this.#note(place, twoSpellings ? SEVERAL : classOf(folded.charCodeAt(start)))
    })
  }

  /** A token's note in the vocabulary is its latest posting. */
  #note(place: number, own: number): void {
    if (this.#used === this.list.length) this.#grow()
    const { list } = this
    const { table } = this.vocabulary
    list[this.#unfinished]! += own
    const latest = table[place + NOTE]!
    const again = latest >= this.#first
    const posting = again ? latest : this.#used++
    list[posting] = (table[place + NUMBER]! - 1) * 128 + (again ? SEVERAL * 9 + SEVERAL : this.#before * 9)
    table[place + NOTE] = posting
    this.#unfinished = again ? 0 : posting
    this.#before = own
  }

  #grow(): void {
    const old = this.list
    this.list = new Uint32Array(old.length * 2)
    this.list.set(old)
  }
}
