import { decodeAs, encodingNamed } from './code-pages.ts'
import { chooseEncoding } from './guess.ts'
import { concatenate } from './pieces.ts'
import { decodeMixedUtf8, decodeUtf8, utf8Share } from './utf8.ts'
import { xmlProblem } from './model.ts'
import type { Explained } from '../messages/problem.ts'

export interface Decoded {
  text: string
  /** The same text, cut before end tags. Reading these spares the engine from joining `text`. */
  pieces?: string[]
  /** The encoding that was used, by its WHATWG name. */
  encoding: string
  /** The size of the byte-order mark, which is not part of `text`. */
  bomLength: number
  /** Set where the encoding had to be guessed or the bytes repaired. */
  problem?: Explained
  /** The problem's message. */
  warning?: string
}

const HEAD_BYTES = 4096
const PAGE_BYTES = 2 ** 21
const PAGE_START = /<(?:!doctype\s+html|html|head|script)|^\s*<(?:meta|title|style|!--)/i
const FEED_ROOT = /<(?:\w+:)?(?:rss|feed|channel|opml)[\s>]/i
const NOT_MARKUP = /<!--[^]*?(?:-->|$)|<script\b[^]*?(?:<\/script|$)/gi
const CHARSET = /charset\s*=\s*["']?\s*([\w.:-]+)/i
const DECLARED = /<(?:\?xml\s[^<>]*?encoding|meta\s[^<>]*?charset)\s*=\s*["']?\s*([\w.:-]+)/i

const BYTE_ORDER_MARKS: [string, number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
]

/** A document starts with ASCII, so the zero bytes show a wide encoding that has no mark. */
function wideEncoding([a, b, c, d]: Uint8Array): string | undefined {
  if (a && b === 0 && d === 0) return c ? 'utf-16le' : 'utf-32le'
  if (a === 0 && c === 0 && d) return b ? 'utf-16be' : 'utf-32be'
  return undefined
}

/** A page may name its charset after any length of script. In a feed, such a tag would belong to an item. */
function declaredIn(bytes: Uint8Array, head: string): string | undefined {
  const isPage = PAGE_START.test(head) && !FEED_ROOT.test(head)
  if (!isPage) return DECLARED.exec(head)?.[1]
  const page = decodeAs(bytes.subarray(0, PAGE_BYTES), 'windows-1252')
  return FEED_ROOT.test(page) ? DECLARED.exec(head)?.[1] : DECLARED.exec(page.replace(NOT_MARKUP, ''))?.[1]
}

function labelsOf(declared: string | undefined, contentType = ''): string[] {
  const labels = [encodingNamed(CHARSET.exec(contentType)?.[1]), encodingNamed(declared)]
  // Servers add Latin-1 to anything by default, so any other label knows better.
  if (labels[0] === 'windows-1252') labels.reverse()
  return [...new Set(labels)].filter((label) => label !== undefined)
}

/** Decodes XML, HTML or JSON. The bytes have the last word: a label counts only where it fits them. */
export function decodeBytes(input: Uint8Array, contentType?: string): Decoded {
  const mark = BYTE_ORDER_MARKS.find(([, bom]) => bom.every((byte, index) => input[index] === byte))
  const bomLength = mark?.[1].length ?? 0
  const bytes = input.subarray(bomLength)
  const wide = mark && mark[0] !== 'utf-8' ? mark[0] : wideEncoding(bytes)
  if (wide) return { text: decodeAs(bytes, wide), encoding: wide, bomLength }

  const pieces = decodeUtf8(bytes)
  const utf8 = pieces && concatenate(pieces)
  // ISO-2022-JP is seven-bit, so it passes for UTF-8 but for its escapes.
  if (utf8?.length === bytes.length && pieces!.some((piece) => piece.includes('\x1b$'))) {
    const text = decodeAs(bytes, 'iso-2022-jp')
    if (!text.includes('\ufffd')) return { text, encoding: 'iso-2022-jp', bomLength }
  }
  if (utf8 !== undefined) return { text: utf8, pieces, encoding: 'utf-8', bomLength }

  const head = decodeAs(bytes.subarray(0, HEAD_BYTES), 'windows-1252')
  const labels = labelsOf(declaredIn(bytes, head), contentType)
  const legacy = labels.filter((label) => !label.startsWith('utf-'))
  // East Asian code pages form UTF-8 sequences by chance, about one time in three.
  const enough = legacy.some((label) => label !== 'windows-1252') ? 0.9 : 0.5
  if (utf8Share(bytes) >= enough) {
    const problem = xmlProblem('xml.mixedEncoding')
    return { text: decodeMixedUtf8(bytes), encoding: 'utf-8', bomLength, problem, warning: problem.message }
  }
  const encoding = chooseEncoding(bytes, legacy, head)
  const problem = legacy.includes(encoding)
    ? undefined
    : xmlProblem(labels.length ? 'xml.wrongEncoding' : 'xml.noEncoding', { encoding })
  return { text: decodeAs(bytes, encoding), encoding, bomLength, problem, warning: problem?.message }
}

export function decodeText(bytes: Uint8Array, contentType?: string): string {
  return decodeBytes(bytes, contentType).text
}
