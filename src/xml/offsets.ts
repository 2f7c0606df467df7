const LT = 0x3c
const GT = 0x3e

/** The first place in a sorted list whose value is at least `value`. */
export function lowerBound(sorted: ArrayLike<number>, value: number): number {
  let low = 0
  let high = sorted.length
  while (low < high) {
    const middle = (low + high) >>> 1
    if (sorted[middle]! < value) low = middle + 1
    else high = middle
  }
  return low
}

/**
 * Maps places in the text to byte offsets and back. A node starts at a `<` or after a `>`, and the nth
 * bracket of the text is the nth of the bytes whatever else decoding changed, so only brackets are paired.
 */
export class OffsetMap {
  private readonly indexes = [0]
  private readonly offsets: number[]

  constructor(
    bytes: Uint8Array,
    { encoding, bomLength }: { encoding: string; bomLength: number },
    text: string,
  ) {
    this.offsets = [bomLength]
    const width = encoding.startsWith('utf-16') ? 2 : encoding.startsWith('utf-32') ? 4 : 1
    const littleEndian = encoding.endsWith('le')
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
    let index = -1
    let shifted = false
    for (let at = bomLength; at + width <= bytes.length; at += width) {
      const unit =
        width === 1
          ? bytes[at]
          : width === 2
            ? view.getUint16(at, littleEndian)
            : view.getUint32(at, littleEndian)
      // In ISO-2022-JP, the bytes after `ESC $` or `ESC ( I` are parts of other characters.
      if (unit === 0x1b && encoding === 'iso-2022-jp')
        shifted = bytes[at + 1] === 0x24 || bytes[at + 2] === 0x49
      if (shifted || (unit !== LT && unit !== GT)) continue
      index = text.indexOf(unit === LT ? '<' : '>', index + 1)
      if (index < 0) break
      this.indexes.push(unit === LT ? index : index + 1)
      this.offsets.push(unit === LT ? at : at + width)
    }
    this.indexes.push(text.length)
    this.offsets.push(bytes.length)
  }

  offsetOf(index: number): number {
    // Removed control characters can leave several offsets for one place; a tag's own is the last.
    return this.offsets[lowerBound(this.indexes, index + 1) - 1]!
  }

  /** The first place at or after `offset` where a node can start. */
  indexAt(offset: number): number {
    return this.indexes[lowerBound(this.offsets, offset)]!
  }
}
