import { lowerBound } from './offsets.ts'

/** Unlike `join`, this copies nothing until the result is read. */
export function concatenate(pieces: string[]): string {
  return pieces.reduce((text, piece) => text + piece, '')
}

/** Whether a quoted attribute value may run on into the next piece. */
function endsInValue(piece: string): boolean {
  return ['"', "'"].some((quote) => {
    let at = piece.includes(quote) ? piece.lastIndexOf(quote) - 1 : -1
    while (piece.charCodeAt(at) <= 0x20) at--
    return piece[at] === '='
  })
}

/**
 * A long text that is never made into one string. Every piece but the first starts with `</`, so only
 * a comment, CDATA section, instruction or DOCTYPE can lie in two of them.
 */
export class Pieces {
  readonly length: number
  readonly list: string[]
  /** Where each piece starts in the whole. */
  readonly starts: number[] = []

  constructor(list: string[]) {
    this.list = list.length === 0 || list.slice(0, -1).some(endsInValue) ? [list.join('')] : list
    this.length = this.list.reduce((start, piece) => (this.starts.push(start), start + piece.length), 0)
  }

  /** The number of the piece that holds a place; the last one for the end of the text. */
  pieceAt(index: number): number {
    return lowerBound(this.starts, index + 1) - 1
  }

  slice(from: number, to = this.length): string {
    let text = ''
    for (let number = this.pieceAt(from); (this.starts[number] ?? Infinity) < to; number++) {
      const start = this.starts[number]!
      text += this.list[number]!.slice(Math.max(0, from - start), to - start)
    }
    return text
  }

  /** A needle that holds `<` must start with it. */
  indexOf(needle: string, from: number): number {
    for (let number = this.pieceAt(from); number < this.list.length; number++) {
      const start = this.starts[number]!
      const at = this.list[number]!.indexOf(needle, from - start)
      if (at >= 0) return start + at
    }
    return -1
  }
}
