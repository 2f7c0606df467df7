/** Slots of the table: two hashes, a token's number plus one, and a note. */
const SLOT = 4

/** The two hashes of a token start from these, and take in one code unit at a time. */
export const [FIRST_A, FIRST_B] = [1, 2]
export const nextA = (a: number, unit: number): number => Math.imul(a ^ unit, 0x9e3779b1)
export const nextB = (b: number, a: number, unit: number): number =>
  Math.imul(b + (a >>> 15) + unit, 0x85ebca77)

/** Offsets from a token's place in the table. */
export const [NUMBER, NOTE] = [2, 3]

/**
 * Numbers tokens as they are first met. A Map would do the same, but needs a string cut out for every
 * word of every article; this cuts one only for a new word, and knows the others by 64 bits of hash.
 * Each token has a number for the caller's use beside it, as waiting for memory is most of the cost.
 */
export class Vocabulary {
  readonly tokens: string[] = []
  table = new Int32Array(SLOT << 17)

  /** Where the token with these hashes is, or else the free slot where it belongs. */
  placeOf(a: number, b: number): number {
    const { table } = this
    const mask = table.length - SLOT
    let place = (b ^ (b >>> 13)) & mask
    while (table[place + NUMBER] !== 0 && (table[place] !== a || table[place + 1] !== b))
      place = (place + SLOT) & mask
    return place
  }

  /** Gives the new token's place. Those of the others may have changed. */
  add(a: number, b: number, token: string): number {
    if (this.tokens.length * SLOT * 2 > this.table.length) this.#grow()
    const place = this.placeOf(a, b)
    this.table[place] = a
    this.table[place + 1] = b
    this.table[place + NUMBER] = this.tokens.push(token)
    return place
  }

  #grow(): void {
    const old = this.table
    this.table = new Int32Array(old.length * 2)
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from + NUMBER] !== 0)
        this.table.set(old.subarray(from, from + SLOT), this.placeOf(old[from]!, old[from + 1]!))
    }
  }
}
