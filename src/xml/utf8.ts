import { windows1252Character } from './code-pages.ts'
import { LT, SLASH } from './tags.ts'

const lenient = new TextDecoder('utf-8', { ignoreBOM: true })
const strict = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })

// Chromium decodes small buffers several times faster, and V8 maps fresh memory for every large string.
const PIECE_BYTES = 8192

/** The start of the character that the byte at `at` belongs to. */
function characterStart(bytes: Uint8Array, at: number): number {
  let start = at
  while (start > 0 && at - start < 3 && ((bytes[start] ?? 0) & 0xc0) === 0x80) start--
  return start
}

/** The start of the first end tag at or after `from`, or `limit`. */
function nextEndTag(bytes: Uint8Array, from: number, limit: number): number {
  for (let at = bytes.indexOf(LT, from); at >= 0; at = bytes.indexOf(LT, at + 1)) {
    if (bytes[at + 1] === SLASH) return at
  }
  return limit
}

function decodeRange(bytes: Uint8Array, start: number, end: number): string {
  let text = ''
  for (let from = start; from < end;) {
    const to = from + 2 * PIECE_BYTES < end ? characterStart(bytes, from + PIECE_BYTES) : end
    const part = bytes.subarray(from, to)
    // Chromium's strict decoder is five times slower, so it judges only a part that may be faulty.
    const decoded = lenient.decode(part)
    text += decoded.includes('\ufffd') ? strict.decode(part) : decoded
    from = to
  }
  return text
}

/**
 * Decodes UTF-8 into pieces that each end before an end tag, or gives undefined for anything else.
 * A last character that was cut in two is dropped.
 */
export function decodeUtf8(bytes: Uint8Array): string[] | undefined {
  const last = characterStart(bytes, bytes.length - 1)
  const length = (bytes[last] ?? 0) >= 0xc2 && !sequenceLength(bytes, last) ? last : bytes.length
  const pieces: string[] = []
  try {
    for (let from = 0; from < length;) {
      const to = nextEndTag(bytes, from + PIECE_BYTES, length)
      pieces.push(decodeRange(bytes, from, to))
      from = to
    }
  } catch {
    return undefined
  }
  return pieces
}

/** The length of the well-formed multi-byte character at `at`, or 0. */
function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at]!
  const length = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4
  for (let i = 1; i < length; i++) if (((bytes[at + i] ?? 0) & 0xc0) !== 0x80) return 0
  return length
}

/** The share of the non-ASCII sequences that are well-formed UTF-8. */
export function utf8Share(bytes: Uint8Array): number {
  let good = 0
  let all = 0
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at]! < 0x80) continue
    const length = sequenceLength(bytes, at)
    all++
    if (length) good++
    at += Math.max(0, length - 1)
  }
  return good / all
}

/** Decodes UTF-8 into which windows-1252 text was pasted. */
export function decodeMixedUtf8(bytes: Uint8Array): string {
  const encoder = new TextEncoder()
  const strays = Array.from({ length: 128 }, (_, low) => encoder.encode(windows1252Character(low + 0x80)))
  const repaired = new Uint8Array(bytes.length * 3)
  let size = 0
  for (let at = 0; at < bytes.length;) {
    let length = bytes[at]! < 0x80 ? 1 : sequenceLength(bytes, at)
    if (!length) for (const byte of strays[bytes[at++]! - 0x80]!) repaired[size++] = byte
    while (length-- > 0) repaired[size++] = bytes[at++]!
  }
  return lenient.decode(repaired.subarray(0, size))
}
