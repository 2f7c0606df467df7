import { create } from '../dom/elements.ts'
import { splitMatches } from '../strings/highlight.ts'

const BLOCK = 'p, div, li, dt, dd, td, th, pre, blockquote, figcaption, caption, summary, sup, h3, h4, h5, h6'

/** The body's text as one string, so that a match may cross inline markup, and where each node starts. */
function readText(body: Element): { text: string; starts: Map<Text, number> } {
  const walker = body.ownerDocument.createTreeWalker(body, NodeFilter.SHOW_TEXT | NodeFilter.SHOW_ELEMENT)
  const starts = new Map<Text, number>()
  let text = ''
  let block: Element | null = null
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (node.nodeName === 'BR' || node.nodeName === 'IMG') text += '\n'
    if (!(node instanceof Text) || node.parentElement!.closest('math, button')) continue
    const own = node.parentElement!.closest(BLOCK)
    if (own !== block) text += '\n'
    block = own
    starts.set(node, text.length)
    text += node.data
  }
  return { text, starts }
}

/** Wraps the matches of search terms in `<mark>`. */
export function markMatches(body: Element, terms: string[]): void {
  const { text, starts } = readText(body)
  const matched = new Uint8Array(text.length)
  let offset = 0
  for (const part of splitMatches(text, terms)) {
    if (part.match) matched.fill(1, offset, offset + part.text.length)
    offset += part.text.length
  }
  for (const [node, start] of starts) {
    const flags = matched.subarray(start, start + node.length)
    if (!flags.includes(1)) continue
    for (let from = 0, to = 1; to <= flags.length; to++) {
      if (flags[to] === flags[from]) continue
      const piece = node.data.slice(from, to)
      node.before(flags[from] ? create(body, 'mark', {}, piece) : piece)
      from = to
    }
    node.remove()
  }
}
