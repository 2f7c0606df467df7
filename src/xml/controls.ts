// eslint-disable-next-line no-control-regex
export const CONTROLS = /[\x00-\x08\x0b\x0c\x0e-\x1f]/g

const isControl = (byte: number): boolean => byte < 0x20 && byte !== 0x0a && byte !== 0x09 && byte !== 0x0d

/** For any two bytes, 1 if either is a control. */
const PAIRS = new Uint8Array(0x10000)
for (let control = 0; control < 0x20; control++) {
  if (!isControl(control)) continue
  for (let other = 0; other < 0x100; other++)
    PAIRS[control * 0x100 + other] = PAIRS[other * 0x100 + control] = 1
}

/** Whether any byte is a control that XML forbids. Testing four at a time beats a search of the text. */
export function mayHaveControls(bytes: Uint8Array): boolean {
  if (bytes.length < 8) return bytes.some(isControl)
  const lead = -bytes.byteOffset & 3
  const words = new Int32Array(bytes.buffer, bytes.byteOffset + lead, (bytes.length - lead) >> 2)
  let found = 0
  for (let index = 0; index < words.length; index++) {
    const word = words[index]!
    found |= PAIRS[word & 0xffff]! | PAIRS[word >>> 16]!
  }
  return found > 0 || bytes.subarray(0, lead).some(isControl) || bytes.subarray(-3).some(isControl)
}
