import { decodeKorean } from './korean.ts'

// Some Node versions read windows-1252 as Latin-1 and lack ISO-8859-16, so both are mapped here.
const WINDOWS_1252_FROM_80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'
const ISO_8859_16_FROM_A1 =
  'ĄąŁ€„Š§š©Ș«Ź\xadźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ'

/** Labels that publishers write and `TextDecoder` does not know, keyed without punctuation. */
const ALIASES: [RegExp, string][] = [
  [/^utf8.*/, 'utf-8'],
  [/^(?:windows|win|cp|ms)(125\d|874)$/, 'windows-$1'],
  [/^(?:iso)?8859(\d+)$/, 'iso-8859-$1'],
  [/^(?:(?:iso)?latin1|ansi)$/, 'windows-1252'],
  [/^(?:iso)?latin2$/, 'iso-8859-2'],
  [/^(?:iso)?latin9$/, 'iso-8859-15'],
  [/^(?:shiftjis|(?:cp|windows)932)$/, 'shift_jis'],
  [/^(?:(?:cp|ms|windows)936|euccn)$/, 'gbk'],
  [/^(?:(?:cp|ms)949|uhc)$/, 'euc-kr'],
  [/^(?:cp|ms|windows)950$/, 'big5'],
  [/^(euc|koi8)(jp|kr|r|u)$/, '$1-$2'],
  [/^macroman$/, 'macintosh'],
  [/^maccyrillic$/, 'x-mac-cyrillic'],
]

function standardName(label: string): string | undefined {
  if (label === 'iso-8859-16') return label
  try {
    return new TextDecoder(label).encoding
  } catch {
    return undefined
  }
}

/** The WHATWG name of the encoding that a label means. */
export function encodingNamed(label: string | undefined): string | undefined {
  if (!label) return undefined
  const bare = label.toLowerCase().replace(/[^a-z\d]/g, '')
  const alias = ALIASES.find(([pattern]) => pattern.test(bare))
  return standardName(alias ? bare.replace(alias[0], alias[1]) : label)
}

export function windows1252Character(byte: number): string {
  return WINDOWS_1252_FROM_80[byte - 0x80] ?? String.fromCharCode(byte)
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const parts: string[] = []
  for (let at = 0; at + 4 <= bytes.length;) {
    const points: number[] = []
    for (; points.length < 4096 && at + 4 <= bytes.length; at += 4) {
      const point = view.getUint32(at, littleEndian)
      points.push(point > 0x10ffff ? 0xfffd : point)
    }
    parts.push(String.fromCodePoint(...points))
  }
  return parts.join('')
}

/** Decodes without failing: what the encoding cannot read becomes U+FFFD. */
export function decodeAs(bytes: Uint8Array, encoding: string): string {
  switch (encoding) {
    case 'utf-32le':
    case 'utf-32be':
      return decodeUtf32(bytes, encoding === 'utf-32le')
    case 'windows-1252':
      return new TextDecoder(encoding)
        .decode(bytes, { stream: true })
        .replace(/[\x80-\x9f]/g, (character) => windows1252Character(character.charCodeAt(0)))
    case 'iso-8859-16':
      return decodeAs(bytes, 'windows-1252').replace(
        /[\xa1-\xff]/g,
        (character) => ISO_8859_16_FROM_A1[character.charCodeAt(0) - 0xa1]!,
      )
    case 'euc-kr':
      return decodeKorean(bytes)
    case 'koi8-u':
      // Node has box-drawing characters where browsers have the Belarusian short U.
      return new TextDecoder(encoding).decode(bytes).replaceAll('╝', 'ў').replaceAll('╬', 'Ў')
    default:
      // Browsers read GBK with the GB18030 decoder; Node does so only when told.
      return new TextDecoder(encoding === 'gbk' ? 'gb18030' : encoding).decode(bytes)
  }
}
