const BLOCK = 'p, div, li, dt, dd, td, th, pre, blockquote, figcaption, caption, summary, h3, h4, h5, h6'
/** What the app adds to a story, and what is never seen. */
const NOT_TEXT =
  '.translation, .prose-placeholder, .prose-player, .prose-embed, annotation, audio, video, [hidden]'

/** The words of a drawn story, and the way between a place in them and a place in the page. */
export class StoryText {
  /** Blocks are a blank line apart, and a line break is a newline. Other white space is a space for each character. */
  readonly text: string = ''
  readonly nodes: { node: Text; start: number }[] = []

  constructor(root: Element | DocumentFragment) {
    const pieces: string[] = []
    let length = 0
    const add = (piece: string): void => void ((length += piece.length), pieces.push(piece))
    const visit = (parent: Node, isCode: boolean): void => {
      for (let node = parent.firstChild; node; node = node.nextSibling) {
        if (node instanceof Text) {
          this.nodes.push({ node, start: length })
          add(isCode ? node.data : node.data.replace(/\s/g, ' '))
        } else if (node.nodeName === 'BR') add('\n')
        else if (node instanceof Element && !node.matches(NOT_TEXT)) {
          const gap = node.matches(BLOCK) ? '\n\n' : ''
          add(gap)
          visit(node, isCode || node.localName === 'pre')
          add(gap)
        }
      }
    }
    visit(root, false)
    this.text = pieces.join('')
  }

  /** The part of the text that a range covers, without the white space at its ends. */
  spanOf(range: Range): Span | undefined {
    const inside = this.nodes.filter(({ node }) => range.intersectsNode(node))
    const [first, last] = [inside[0], inside.at(-1)]
    if (!first || !last) return undefined
    const start = first.start + (first.node === range.startContainer ? range.startOffset : 0)
    const end = last.start + (last.node === range.endContainer ? range.endOffset : last.node.length)
    return trimmed(this.text, { start, end })
  }

  /** The text nodes that a span touches, each with its own part of the span. */
  piecesOf({ start, end }: Span): ({ node: Text } & Span)[] {
    return this.nodes
      .filter((each) => each.start < end && each.start + each.node.length > start)
      .map(({ node, start: at }) => ({
        node,
        start: Math.max(0, start - at),
        end: Math.min(node.length, end - at),
      }))
  }

  rangeOf(span: Span): Range {
    const pieces = this.piecesOf(span)
    const range = new Range()
    range.setStart(pieces[0]!.node, pieces[0]!.start)
    range.setEnd(pieces.at(-1)!.node, pieces.at(-1)!.end)
    return range
  }
}

export interface Span {
  start: number
  end: number
}

function trimmed(text: string, { start, end }: Span): Span | undefined {
  const words = text.slice(start, end)
  const from = words.search(/\S/)
  return from < 0 ? undefined : { start: start + from, end: start + words.trimEnd().length }
}

export function paragraphsOf(text: string): Span[] {
  return [...text.matchAll(/[^\n]+(?:\n(?! *\n)[^\n]+)*/g)].flatMap(
    ({ 0: found, index }) => trimmed(text, { start: index, end: index + found.length }) ?? [],
  )
}

export function sentencesOf(text: string, { start, end }: Span): Span[] {
  const paragraph = text.slice(start, end)
  const found =
    'Segmenter' in Intl
      ? [...new Intl.Segmenter(undefined, { granularity: 'sentence' }).segment(paragraph)]
      : [...paragraph.matchAll(/[^]+?(?:[.!?]\s|[。！？]|$)/g)]
  return found.flatMap(
    ({ index }, i) =>
      trimmed(text, { start: start + index, end: start + (found[i + 1]?.index ?? paragraph.length) }) ?? [],
  )
}
