import { written } from '../dom/written.ts'
import { create, textNodes } from '../dom/elements.ts'

export interface Formula {
  /** Holds the source as it was written, until that is typeset. */
  element: Element
  tex: string
  display: boolean
}

const ENVIRONMENTS = 'equation|align|alignat|gather|multline|eqnarray|aligned|cases|[pbvBV]?matrix'
const TEX = new RegExp(
  [
    String.raw`\\\((?<inline>[^]{1,2000}?)\\\)`,
    String.raw`\\\[(?<bracketed>[^]{1,4000}?)\\\]`,
    String.raw`(?<![\\$])\$\$(?!\$)(?<doubled>[^$]{1,4000})\$\$(?!\$)`,
    String.raw`(?<environment>\\begin\{(?<name>(?:${ENVIRONMENTS})\*?)\}[^]{1,4000}?\\end\{\k<name>\})`,
    String.raw`\$latex (?<wordpress>[^$]{1,2000})\$`,
    // A closing $ follows no space and precedes no digit, which tells a formula from two prices.
    String.raw`(?<![\\$\w])\$(?![\s$])(?<single>[^$\n]{1,300})(?<![\s\\])\$(?![\w${'$'}{(])`,
  ].join('|'),
  'g',
)
const MAY_HAVE_TEX = /\$|\\[[(b]/
const NOT_PROSE = 'pre, code, kbd, samp, tt, math, button'

/** Whether the text between two signs is mathematics, and not prices, shell variables or an escaped aside. */
function isMath(tex: string, unmistakable: boolean): boolean {
  if (/\\[a-zA-Z]/.test(tex)) return true
  const words = tex.match(/\p{L}{3,}/gu) ?? []
  if (/[_^=<>]/.test(tex)) return unmistakable || words.length <= 1
  if (words.length > 0 || /[-–/,:;]$|\d [a-z]{2}\b/.test(tex.trim())) return false
  return unmistakable || /\p{L}|^[\d.]+$|\d ?[+*] ?\d/u.test(tex)
}

function read({ groups }: RegExpExecArray): Omit<Formula, 'element'> | undefined {
  const { inline, bracketed, doubled, environment, wordpress, single } = groups!
  const tex = (inline ??
    bracketed ??
    doubled ??
    environment ??
    wordpress?.replace(/&\w+=\S*$/, '') ??
    single)!
  const isNote = bracketed !== undefined && /^[\d\s,–-]*$/.test(tex)
  if (isNote || !(wordpress || isMath(tex, (inline ?? bracketed) !== undefined))) return undefined
  return { tex: tex.replaceAll('\u00a0', ' '), display: (bracketed ?? doubled ?? environment) !== undefined }
}

/** A text node with those that follow it across `<br>`, since blog engines put one at each line of a formula. */
function runFrom(first: Text): ChildNode[] {
  const run: ChildNode[] = [first]
  for (let next = first.nextSibling; next instanceof Text || next?.nodeName === 'BR'; next = next.nextSibling)
    run.push(next)
  return run
}

function markRun(run: ChildNode[], found: Formula[]): void {
  const parent = run[0]!.parentElement!
  // A form feed stands for a break, since a line end in the source is only a space.
  const text = run.map((node) => (node instanceof Text ? node.data.replaceAll('\f', ' ') : '\f')).join('')
  const fill = <Target extends ParentNode>(target: Target, from: number, to?: number): Target => {
    text
      .slice(from, to)
      .split('\f')
      .forEach((line, index) => target.append(...(index ? [create(parent, 'br'), line] : [line])))
    return target
  }
  const marked = parent.ownerDocument.createDocumentFragment()
  let done = 0
  TEX.lastIndex = 0
  for (let match; (match = TEX.exec(text));) {
    const formula = read(match)
    if (!formula) {
      // Its closing sign may open a real formula.
      TEX.lastIndex = match.index + 2
      continue
    }
    const element = fill(create(parent, 'span', { class: 'prose-tex' }), match.index, TEX.lastIndex)
    fill(marked, done, match.index).append(element)
    found.push({ ...formula, tex: formula.tex.replaceAll('\f', '\n'), element })
    done = TEX.lastIndex
  }
  if (done === 0) return
  run[0]!.before(fill(marked, done))
  for (const node of run) node.remove()
}

/** Puts each piece of raw TeX in an element of its own. */
export function findTex(body: Element): Formula[] {
  const found: Formula[] = []
  if (!MAY_HAVE_TEX.test(body.textContent)) return found
  for (const element of body.querySelectorAll('span')) {
    if (written(element, 'data-tex') === undefined || element.closest(NOT_PROSE)) continue
    const source = element.textContent
    element.className = 'prose-tex'
    found.push({ element, tex: source.slice(2, -2), display: source.startsWith('\\[') })
  }
  const seen = new Set<Node>()
  for (const node of textNodes(body, `${NOT_PROSE}, .prose-tex`)) {
    if (seen.has(node) || !MAY_HAVE_TEX.test(node.data)) continue
    const run = runFrom(node)
    for (const each of run) seen.add(each)
    markRun(run, found)
  }
  return found
}
