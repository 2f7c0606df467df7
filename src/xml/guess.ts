import { decodeAs } from './code-pages.ts'

const SAMPLE_BYTES = 4096

const BY_LANGUAGE: [RegExp, string[]][] = [
  [/^(cs|sk|pl|hu|sl|hr|ro|bs)$/, ['windows-1250', 'iso-8859-2']],
  [/^(ru|uk|bg|be|sr|mk)$/, ['windows-1251', 'koi8-u']],
  [/^(lt|lv|et)$/, ['windows-1257']],
  [/^el$/, ['windows-1253']],
  [/^tr$/, ['windows-1254']],
  [/^he$/, ['windows-1255']],
  [/^(ar|fa)$/, ['windows-1256']],
  [/^th$/, ['windows-874']],
  [/^ja$/, ['shift_jis', 'euc-jp']],
  [/^ko$/, ['euc-kr']],
  [/^zh$/, ['gbk', 'big5']],
]

const WESTERN = 'windows-1252'
const COMMON = ['windows-1250', 'iso-8859-2', 'windows-1251', 'koi8-r', 'euc-kr', 'gbk', 'shift_jis', 'big5']

/** What text read in the wrong code page is full of, and real text is not. */
const NONSENSE = new RegExp(
  [
    /[\ufffd\x80-\x9f\u2500-\u25a0\uff61-\uff9f\p{Co}]/u,
    /[\xc0-\xff](?=[\xc0-\xff]{3})/u,
    /[\u0100-\u024f](?=[\xc0-\u024f]{5})/u,
    /[¤¦¨¬¯±³¸¹¶¼½¾×÷ˇ˘˛˝](?=\p{L})/u,
    /(?![a-z])\p{Ll}(?=\p{Lu})|[a-z](?=(?![A-Z])\p{Lu})/u,
    /[a-zA-Z](?=\p{sc=Cyrillic})|\p{sc=Cyrillic}(?=[a-zA-Z])/u,
    /[a-z](?=[\p{sc=Han}\p{sc=Hangul}][a-z ])/u,
    /\p{sc=Hangul}(?=\p{sc=Han})|\p{sc=Han}(?=\p{sc=Hangul})/u,
    // Korean has spaces between its words, and few loose letters.
    /[\u3131-\u318e]|\p{sc=Hangul}(?=\p{sc=Hangul}{11})/u,
    // Swapping KOI8 and windows-1251 turns the case of whole words round.
    /[А-Я](?=[А-Я]{4})/u,
  ]
    .map((pattern) => pattern.source)
    .join('|'),
  'gu',
)

/**
 * Chooses a legacy encoding for bytes that are not UTF-8. The first label that reads sensibly stands.
 * Failing that, the code page that gives the least nonsense wins, and earlier candidates win near ties.
 */
export function chooseEncoding(bytes: Uint8Array, labels: string[], head: string): string {
  const first = bytes.findIndex((byte) => byte > 0x7f)
  const start = Math.max(0, first - 8)
  const sample = bytes.subarray(start, start + SAMPLE_BYTES)
  const highBytes = sample.reduce((count, byte) => count + (byte >> 7), 0)
  const nonsense = (encoding: string): number => decodeAs(sample, encoding).match(NONSENSE)?.length ?? 0

  const language = /(?:language>|lang=["']|language"\s*:\s*")\s*([a-z]{2})\b/i.exec(head)?.[1] ?? ''
  const local = BY_LANGUAGE.find(([pattern]) => pattern.test(language.toLowerCase()))?.[1] ?? []
  const [label] = labels
  if (label && labels.length === 1 && nonsense(label) <= highBytes / 8) return label

  // Japanese is the one language whose script gives it away: nothing else decodes to mostly kana.
  const japanese = ['shift_jis', 'euc-jp'].filter(
    (encoding) => (decodeAs(sample, encoding).match(/[ぁ-ヶ]/g)?.length ?? 0) > highBytes / 6,
  )
  const trusted = label ? labels : [...local, WESTERN]
  let best = WESTERN
  let least = Infinity
  for (const encoding of new Set([...labels, ...local, WESTERN, ...japanese, ...COMMON])) {
    // A few odd characters are too little to overrule a label, the language or the Western default.
    const score = nonsense(encoding)
    const doubted = trusted.includes(encoding) ? score : score * 2 + (label || local.length ? 4 : 1)
    if (doubted < least) [best, least] = [encoding, score]
    if (least === 0) break
  }
  return best
}
