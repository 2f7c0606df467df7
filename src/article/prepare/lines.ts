import { BLOCKS, create, textNodes, unwrap } from '../dom/elements.ts'
import { matching, styleOf, type StyleRule } from './styles.ts'

const KEEPS_LINES = /^(?:pre|break-spaces)/

const isBlock = (node: Node | null): boolean => node instanceof Element && node.matches(BLOCKS)

function breakLines(node: Text, keepsSpaces: boolean): void {
  const parent = node.parentElement!
  const bordersBlock = (sibling: Node | null): boolean => (sibling ? isBlock(sibling) : isBlock(parent))
  let text = node.data
  if (bordersBlock(node.previousSibling)) text = text.replace(/^\s*\n/, '')
  if (bordersBlock(node.nextSibling)) text = text.trimEnd()
  const lines = parent.ownerDocument.createDocumentFragment()
  text.split('\n').forEach((line, index) => {
    if (index > 0) lines.append(create(parent, 'br'))
    const indent = keepsSpaces && index > 0 ? /^ */.exec(line)![0].length : 0
    lines.append('\u00a0'.repeat(indent) + line.slice(indent))
  })
  node.replaceWith(lines)
}

/** Turns the line ends that only `white-space` keeps into breaks. */
export function preserveLines(body: Element, rules: StyleRule[]): void {
  const values = new Map<Element, string>()
  for (const rule of rules) {
    const value = rule.declarations.get('white-space')
    if (value) for (const element of matching(body, rule)) values.set(element, value)
  }
  for (const element of body.querySelectorAll('*')) {
    const byClass = /\b(?:whitespace|ws)-(pre[\w-]*|break-spaces)/.exec(
      element.getAttribute('class') ?? '',
    )?.[1]
    const value = styleOf(element).get('white-space') ?? byClass
    if (value) values.set(element, value)
  }
  if (![...values.values()].some((value) => KEEPS_LINES.test(value))) return
  for (const node of textNodes(body, 'pre, math, script, style, noembed, [data-tex]')) {
    if (!node.data.includes('\n')) continue
    let holder = node.parentElement
    while (holder && !values.has(holder)) holder = holder.parentElement
    const value = (holder && values.get(holder)) ?? ''
    if (KEEPS_LINES.test(value)) breakLines(node, value !== 'pre-line')
  }
}

/** Highlighters put each line of code in an element, with or without a line end. This leaves one line end each. */
export function repairCode(body: Element): void {
  for (const pre of body.querySelectorAll('pre')) {
    for (const lineEnd of pre.querySelectorAll('br')) lineEnd.replaceWith('\n')
    const spans = pre.textContent.trim().includes('\n') ? '' : ', span.line, span.token-line, span.code-line'
    for (const line of [...pre.querySelectorAll(`div, p${spans}`)].reverse()) {
      const { previousSibling: before, nextSibling: after } = line
      const endsItself = line.textContent.endsWith('\n')
      if (!endsItself && !(after instanceof Text && after.data.startsWith('\n'))) line.append('\n')
      if (before instanceof Text && before.data.trim() && !before.data.endsWith('\n')) line.before('\n')
      unwrap(line)
    }
    pre.normalize()
  }
}
