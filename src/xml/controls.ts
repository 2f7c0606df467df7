// eslint-disable-next-line no-control-regex
export const CONTROLS = /[\x00-\x08\x0b\x0c\x0e-\x1f]/g

function hasControlByte(bytes: Uint8Array, from: number, to: number): boolean {
  for (let at = from; at < to; at++) {
    const byte = bytes[at]!
    if (byte < 0x20 && byte !== 0x0a && byte !== 0x09 && byte !== 0x0d) return true
  }
  return false
}

/** Whether any byte is a control that XML forbids. Testing four at a time beats a search of the text. */
export function mayHaveControls(bytes: Uint8Array): boolean {
  const lead = -bytes.byteOffset & 3
  if (bytes.length < 8) return hasControlByte(bytes, 0, bytes.length)
  const words = new Int32Array(bytes.buffer, bytes.byteOffset + lead, (bytes.length - lead) >> 2)
  for (let index = 0; index < words.length; index++) {
    const word = words[index]!
    const someByteBelowSpace = (word - 0x20202020) & ~word & 0x80808080
    if (someByteBelowSpace && hasControlByte(bytes, lead + index * 4, lead + index * 4 + 4)) return true
  }
  return hasControlByte(bytes, 0, lead) || hasControlByte(bytes, bytes.length - 3, bytes.length)
}
