/** Slots of the table: two hashes, a token's number plus one, and a spare that keeps the size a power of two. */
const SLOT = 4

/** The two hashes of a token start from these, and take in one code unit at a time. */
export const [FIRST_A, FIRST_B] = [1, 2]
export const nextA = (a: number, unit: number): number => Math.imul(a ^ unit, 0x9e3779b1)
export const nextB = (b: number, a: number, unit: number): number =>
  Math.imul(b + (a >>> 15) + unit, 0x85ebca77)

/** The offset of a token's number in its slot. */
export const NUMBER = 2

/**
 * Numbers tokens as they are first met. A Map would do the same, but needs a string cut out for every
 * word of every article; this cuts one only for a new word, and knows the others by 64 bits of hash.
 */
export class Vocabulary {
  readonly tokens: string[] = []
  table = new Int32Array(SLOT << 17)

  /** Where the token with these hashes is, or else the free slot where it belongs. */
  slotOf(a: number, b: number): number {
    const { table } = this
    const mask = table.length - SLOT
    let slot = (b ^ (b >>> 13)) & mask
    while (table[slot + NUMBER] !== 0 && (table[slot] !== a || table[slot + 1] !== b))
      slot = (slot + SLOT) & mask
    return slot
  }

  /** Gives the new token's number plus one. */
  add(a: number, b: number, token: string): number {
    if (this.tokens.length * SLOT * 2 > this.table.length) this.#grow()
    const slot = this.slotOf(a, b)
    this.table[slot] = a
    this.table[slot + 1] = b
    return (this.table[slot + NUMBER] = this.tokens.push(token))
  }

  #grow(): void {
    const old = this.table
    this.table = new Int32Array(old.length * 2)
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from + NUMBER] !== 0)
        this.table.set(old.subarray(from, from + SLOT), this.slotOf(old[from]!, old[from + 1]!))
    }
  }
}
