import { unwrap, wrap } from '../dom/elements.ts'
import { StoryText, type Span } from './text.ts'

/** These hold no text of their own, only the white space between their children. */
const NO_TEXT = /^(?:ul|ol|dl|table|thead|tbody|tfoot|tr)$/

/** Wraps the text of each span in the elements that it makes. Spans may overlap. `story` is out of date afterwards. */
export function paint(story: StoryText, spans: (Span & { make(): Element })[]): void {
  const cuts = new Map<Text, typeof spans>()
  for (const span of spans) {
    for (const { node, start, end } of story.piecesOf(span))
      cuts.set(node, [...(cuts.get(node) ?? []), { start, end, make: span.make }])
  }
  const starts = new Map(story.nodes.map(({ node, start }) => [node, start]))
  for (const [node, own] of cuts) {
    const parent = node.parentElement!
    if (parent.closest('math') || NO_TEXT.test(parent.localName)) continue
    const around = story.text.slice(Math.max(0, starts.get(node)! - 1), starts.get(node)! + node.length + 1)
    if (!node.data.trim() && around.includes('\n')) continue
    const edges = [...new Set([0, ...own.flatMap(({ start, end }) => [start, end])])]
    for (const edge of edges.filter((at) => at < node.length).sort((a, b) => b - a)) {
      const piece = edge > 0 ? node.splitText(edge) : node
      for (const { start, end, make } of own) if (start <= edge && edge < end) wrap(piece, make())
    }
  }
}

/** Wrapping text moves its nodes, which would end a selection that the person is making. */
function keepingSelection(root: Element, work: () => void): void {
  const selection = getSelection()
  const range = selection?.type === 'Range' ? selection.getRangeAt(0) : undefined
  const span = range?.intersectsNode(root) && new StoryText(root).spanOf(range)
  work()
  if (!span) return
  selection!.removeAllRanges()
  selection!.addRange(new StoryText(root).rangeOf(span))
}

export function unpaint(root: Element, selector: string): void {
  if (root.querySelector(selector)) keepingSelection(root, () => unwrapAll(root, selector))
}

function unwrapAll(root: Element, selector: string): void {
  for (const element of root.querySelectorAll(selector)) {
    const parent = element.parentNode!
    unwrap(element)
    parent.normalize()
  }
}

/** Calls `redo` now, and whenever a story has been drawn further or anew. Gives a function that stops it. */
export function whileDrawn(root: Element, redo: () => void): () => void {
  let drawn = { first: root.firstElementChild, text: root.textContent }
  let timer: ReturnType<typeof setTimeout> | undefined
  function check(): void {
    timer = undefined
    if (drawn.first === root.firstElementChild && drawn.text === root.textContent) return
    run()
  }
  function run(): void {
    keepingSelection(root, redo)
    drawn = { first: root.firstElementChild, text: root.textContent }
  }
  // Each pass reads the whole text, so a long story that is still growing gets fewer.
  const observer = new MutationObserver(() => (timer ??= setTimeout(check, drawn.text.length / 1000)))
  observer.observe(root, { childList: true, subtree: true })
  run()
  return () => {
    observer.disconnect()
    clearTimeout(timer)
  }
}
