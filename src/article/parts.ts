import { labelOf } from './strings/labels.ts'

/** Sanitising this much takes a few frames at worst. */
const PART_LENGTH = 24_000
/** Up to this, a body is shown in one piece. */
export const WHOLE_LENGTH = 96_000
const MAX_CARRIED = 16_000
/** A tag costs as much time as this many characters of text. */
const TAG_WEIGHT = 16
/** A drawing cannot be cut, and one this long would hold the page for a second at every repaint. */
const MAX_DRAWING = 1_000_000

const TAG = /<!--|<(\/?)([a-z][\w:-]*)(?=[\s/>])[^<>]*>/gi
const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/
/** Elements that are never cut in two. */
const WHOLE = /^(?:script|style|svg|math|textarea|title|iframe|video|audio|picture|noscript|mjx-container)$/
const STARTS_BLOCK = /^(?:p|div|h[1-6]|ul|ol|dl|li|dt|tr|table|pre|blockquote|figure|section|article|hr|br)$/
/** Elements that look the same when cut in two. */
const WRAPPER = /^(?:div|section|article|main|body|html|center|font)$/
/** The open elements that a start tag ends. */
const ENDS: Record<string, RegExp> = {
  li: /^(?:li|p)$/,
  dt: /^(?:d[td]|p)$/,
  dd: /^(?:d[td]|p)$/,
  tr: /^(?:t[rdh]|p)$/,
  td: /^(?:t[dh]|p)$/,
  th: /^(?:t[dh]|p)$/,
}

interface Open {
  name: string
  tag: string
  /** List items so far. */
  items: number
}

function reopened({ name, tag, items }: Open): string {
  if (name !== 'ol') return tag
  return `<ol start="${Number(/\sstart=["']?(\d+)/i.exec(tag)?.[1] ?? 1) + items}">`
}

function follow(open: Open[], name: string, tag: string, isEnd: boolean): void {
  if (isEnd) {
    const at = open.findLastIndex((each) => each.name === name)
    if (at >= 0) open.length = at
    return
  }
  if (name === 'li' && open.length > 0) open.at(-1)!.items++
  // Browsers nest no deeper either.
  if (!VOID.test(name) && !tag.endsWith('/>') && open.length < 512) open.push({ name, tag, items: 0 })
}

/** A place in running text, at or after `from`, where no word or entity is cut. */
function gapIn(text: string, from: number, to: number): number {
  const ahead = text.slice(from, Math.min(to, from + PART_LENGTH))
  const gap = [/\n\s*\n/, /\n/, /[.!?。] /, /\s/].map((pattern) => pattern.exec(ahead)).find(Boolean)
  if (gap) return from + gap.index + gap[0].length
  return from + Math.max(0, ahead.search(/&|(?<![\w#&])[^\w\udc00-\udfff;#]/))
}

/** Cuts long plain text between paragraphs, or failing that between lines or words. */
export function* splitText(text: string): Generator<string> {
  let start = 0
  while (text.length > WHOLE_LENGTH && text.length - start > PART_LENGTH * 2) {
    yield text.slice(start, (start = gapIn(text, start + PART_LENGTH, text.length)))
  }
  yield text.slice(start)
}

/**
 * Cuts a long body into parts that can be parsed one by one. Each opens again the elements that the last left
 * open. A bad cut may show, but is safe, since each part is sanitised on its own.
 */
export function* splitHtml(html: string): Generator<string> {
  const open: Open[] = []
  const tags = new RegExp(TAG)
  let [start, carried, sheets] = [0, '', '']
  let tagCount = 0
  const cutAt = (end: number): string => {
    const part = carried + html.slice(start, end)
    const ancestors = open.map(reopened).join('')
    carried = sheets + (ancestors.length < MAX_CARRIED ? ancestors : '')
    start = end
    tagCount = 0
    return part
  }
  for (let textStart = 0; html.length > WHOLE_LENGTH; textStart = tags.lastIndex) {
    const match = tags.exec(html)
    const at = match?.index ?? html.length
    while (at - Math.max(start, textStart) > PART_LENGTH * 2) {
      yield cutAt(gapIn(html, Math.max(start, textStart) + PART_LENGTH, at))
    }
    if (!match) break
    const [tag] = match
    const name = (match[2] ?? '').toLowerCase()
    const isEnd = !!match[1]
    const startsBlock = !isEnd && STARTS_BLOCK.test(name)
    const ended = isEnd
      ? undefined
      : Object.hasOwn(ENDS, name)
        ? ENDS[name]
        : startsBlock && name !== 'br'
          ? /^p$/
          : undefined
    while (ended?.test(open.at(-1)?.name ?? '')) open.pop()

    // A longer part accepts a less clean place to cut.
    const size = (at - start + tagCount++ * TAG_WEIGHT) / PART_LENGTH
    const isClean = (): boolean => name !== 'br' && open.every((each) => WRAPPER.test(each.name))
    if (!isEnd && (size > 3 || (startsBlock && (size > 2 || (size > 1 && isClean()))))) yield cutAt(at)

    if (name && (isEnd || !WHOLE.test(name) || tag.endsWith('/>'))) {
      follow(open, name, tag, isEnd)
      continue
    }
    const end = new RegExp(name ? `</${name}\\s*>` : '-->', 'gi')
    end.lastIndex = at
    if (!end.test(html)) break
    tags.lastIndex = end.lastIndex
    if (name === 'svg' && end.lastIndex - at > MAX_DRAWING) {
      yield `${cutAt(at)}<p><i>${labelOf('hugeDrawing')}</i></p>`
      start = end.lastIndex
    }
    if (name === 'style' && sheets.length + end.lastIndex - at < MAX_CARRIED)
      sheets += html.slice(at, end.lastIndex)
  }
  yield cutAt(html.length)
}
