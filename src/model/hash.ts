// Hashes of text are stored, so this recipe is part of the storage format. Neither hash resists an
// adversary, and neither needs to: `crypto.subtle` is asynchronous and absent on plain http.

const PRIME_A = 0x9e3779b1
const PRIME_B = 0x85ebca77

function scramble(lane: number): number {
  const mixed = Math.imul(lane ^ (lane >>> 15), PRIME_B)
  return (mixed ^ (mixed >>> 13)) >>> 0
}

/** 48 bits. Only the empty text gives 0. */
export function hashText(text: string): number {
  if (text === '') return 0
  let a = text.length
  let b = 1
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i)
    a = Math.imul(a ^ code, PRIME_A)
    b = Math.imul(b + (a >>> 15) + code, PRIME_B)
  }
  return (scramble(a) >>> 16) * 2 ** 32 + scramble(b) || 1
}

export function hashBytes(bytes: Uint8Array): string {
  const aligned = bytes.byteOffset % 4 === 0 ? bytes : bytes.slice()
  const words = new Int32Array(aligned.buffer, aligned.byteOffset, aligned.length >>> 2)
  let a = 1
  let b = 1
  for (let i = 0; i < words.length; i++) {
    a = Math.imul(a ^ words[i]!, PRIME_A)
    a = (a << 13) | (a >>> 19)
    b = Math.imul(b + a, PRIME_B)
  }
  return [bytes.length, a >>> 0, b >>> 0, ...aligned.subarray(words.length * 4)].join('.')
}
