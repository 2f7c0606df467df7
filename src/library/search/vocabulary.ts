/**
 * Numbers tokens as they are first met. A Map would do the same, but needs a string cut out for every
 * word of every article; this cuts one only for a new word.
 */
export class Vocabulary {
  readonly tokens: string[] = []
  /** Pairs of a hash and a token's number plus one, open-addressed. */
  #table = new Int32Array(1 << 16)

  number(text: string, start: number, end: number): number {
    let hash = 0
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x9e3779b1)
    const table = this.#table
    let place = placeOf(hash, table)
    for (; table[place + 1] !== 0; place = (place + 2) & (table.length - 1)) {
      const number = table[place + 1]! - 1
      if (table[place] === hash && isAt(this.tokens[number]!, text, start, end)) return number
    }
    table[place] = hash
    table[place + 1] = this.tokens.push(text.slice(start, end))
    if (this.tokens.length * 4 > table.length) this.#grow()
    return this.tokens.length - 1
  }

  #grow(): void {
    const old = this.#table
    const table = (this.#table = new Int32Array(old.length * 2))
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue
      let place = placeOf(old[from]!, table)
      while (table[place + 1] !== 0) place = (place + 2) & (table.length - 1)
      table[place] = old[from]!
      table[place + 1] = old[from + 1]!
    }
  }
}

const placeOf = (hash: number, table: Int32Array): number => (hash ^ (hash >>> 15)) & (table.length - 2)

function isAt(token: string, text: string, start: number, end: number): boolean {
  if (token.length !== end - start) return false
  for (let i = 0; i < token.length; i++) if (token.charCodeAt(i) !== text.charCodeAt(start + i)) return false
  return true
}
