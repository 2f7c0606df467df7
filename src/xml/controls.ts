// eslint-disable-next-line no-control-regex
export const CONTROLS = /[\x00-\x08\x0b\x0c\x0e-\x1f]/g

const isControl = (byte: number): boolean => byte < 0x20 && byte !== 0x0a && byte !== 0x09 && byte !== 0x0d

/** Whether any byte is a control that XML forbids. Testing four at a time beats a search of the text. */
export function mayHaveControls(bytes: Uint8Array): boolean {
  if (bytes.length < 8) return bytes.some(isControl)
  const lead = -bytes.byteOffset & 3
  const words = new Int32Array(bytes.buffer, bytes.byteOffset + lead, (bytes.length - lead) >> 2)
  return hasControl(words) || bytes.subarray(0, lead).some(isControl) || bytes.subarray(-3).some(isControl)
}

function hasControl(words: Int32Array): boolean {
  const { length } = words
  for (let index = 0; index < length; index++) {
    const word = words[index]!
    // A byte below 0x20 borrows, which sets a high bit that was clear.
    if (((word - 0x20202020) & ~word & 0x80808080) === 0) continue
    for (let shift = 0; shift < 32; shift += 8) if (isControl((word >>> shift) & 0xff)) return true
  }
  return false
}
