const FIRST_SYLLABLE = 0xac00
const SYLLABLES = 11_172

let extended: Map<number, string> | undefined

/** Code page 949 lists the syllables that EUC-KR lacks, in Unicode order, in the codes that it leaves free. */
function extendedSyllables(decoder: TextDecoder): Map<number, string> {
  const codes: number[] = []
  const standard: number[] = []
  for (let lead = 0x81; lead <= 0xc8; lead++) {
    for (let trail = 0x41; trail <= 0xfe; trail++) {
      const isLetter = trail <= 0x5a || (trail >= 0x61 && trail <= 0x7a)
      if (lead >= 0xb0 && trail >= 0xa1) standard.push(lead, trail)
      else if (isLetter || (trail >= 0x81 && (lead < 0xa1 || trail < 0xa1))) codes.push((lead << 8) | trail)
    }
  }
  const covered = new Set(decoder.decode(Uint8Array.from(standard)))
  const missing = Array.from({ length: SYLLABLES }, (_, n) => String.fromCharCode(FIRST_SYLLABLE + n)).filter(
    (syllable) => !covered.has(syllable),
  )
  return new Map(missing.map((syllable, index) => [codes[index]!, syllable]))
    .set(0xa2e6, '€')
    .set(0xa2e7, '®')
}

/** Browsers read EUC-KR as its superset, code page 949. Node does not. */
export function decodeKorean(bytes: Uint8Array): string {
  const decoder = new TextDecoder('euc-kr')
  if (decoder.decode(Uint8Array.of(0x81, 0x41)).length === 1) return decoder.decode(bytes)
  extended ??= extendedSyllables(decoder)
  let text = ''
  let copied = 0
  for (let at = 0; at + 1 < bytes.length; at++) {
    if (bytes[at]! <= 0x80) continue
    const syllable = extended.get((bytes[at]! << 8) | bytes[at + 1]!)
    if (syllable) {
      text += decoder.decode(bytes.subarray(copied, at)) + syllable
      copied = at + 2
    }
    at++
  }
  return text + decoder.decode(bytes.subarray(copied))
}
