/** Slots of the table: two hashes, a token's number plus one, and one unused. */
const SLOT = 4

/**
 * Numbers tokens as they are first met. A Map would do the same, but needs a string cut out for every
 * word of every article; this cuts one only for a new word, and knows the others by 64 bits of hash.
 */
export class Vocabulary {
  readonly tokens: string[] = []
  #table = new Int32Array(SLOT << 17)

  number(text: string, start: number, end: number): number {
    let a = 1
    let b = 2
    for (let at = start; at < end; at++) {
      const code = text.charCodeAt(at)
      a = Math.imul(a ^ code, 0x9e3779b1)
      b = Math.imul(b + (a >>> 15) + code, 0x85ebca77)
    }
    const table = this.#table
    const place = placeOf(table, a, b)
    if (table[place + 2] !== 0) return table[place + 2]! - 1
    table[place] = a
    table[place + 1] = b
    table[place + 2] = this.tokens.push(text.slice(start, end))
    if (this.tokens.length * SLOT * 2 > table.length) this.#grow()
    return this.tokens.length - 1
  }

  #grow(): void {
    const old = this.#table
    this.#table = new Int32Array(old.length * 2)
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from + 2] !== 0)
        this.#table.set(old.subarray(from, from + SLOT), placeOf(this.#table, old[from]!, old[from + 1]!))
    }
  }
}

/** Where the token with these hashes is, or else the free slot where it belongs. */
function placeOf(table: Int32Array, a: number, b: number): number {
  const mask = table.length - SLOT
  let place = (b ^ (b >>> 13)) & mask
  while (table[place + 2] !== 0 && (table[place] !== a || table[place + 1] !== b))
    place = (place + SLOT) & mask
  return place
}
