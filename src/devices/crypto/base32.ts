// RFC 4648, without padding. A QR code packs these letters tightly, and no chat program takes one for markup.
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'

export function toBase32(bytes: Uint8Array): string {
  const bits = Array.from(bytes, (byte) => byte.toString(2).padStart(8, '0')).join('')
  return bits.replace(/.{1,5}/g, (five) => LETTERS[parseInt(five.padEnd(5, '0'), 2)]!)
}

/** Other characters are passed over. */
export function fromBase32(text: string): Uint8Array<ArrayBuffer> {
  const values = [...text].map((letter) => LETTERS.indexOf(letter)).filter((value) => value >= 0)
  const bits = values.map((value) => value.toString(2).padStart(5, '0')).join('')
  return Uint8Array.from(bits.match(/.{8}/g) ?? [], (eight) => parseInt(eight, 2))
}
