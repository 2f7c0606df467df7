import { createMath } from './mathml.ts'

const TOKENS = ['mi', 'mn', 'mo', 'mtext']
const ROWS = ['math', 'msqrt', 'mtable', 'mtr', 'mtd']
/** MathJax's elements for the parts of a structure, in the order in which MathML wants them. */
const PARTS: Record<string, string[]> = {
  mfrac: ['num', 'den'],
  mroot: ['box', 'root'],
  munder: ['base', 'under'],
  mover: ['base', 'over'],
  munderover: ['base', 'under', 'over'],
}

/** A character is named by its class, and put there by a style sheet. */
function characters(token: Element): string {
  const named = [token, ...token.querySelectorAll('*')].flatMap((part) => {
    const code = parseInt(/\bmjx-c([\dA-F]{2,5})\b/.exec(part.getAttribute('class') ?? '')?.[1] ?? '', 16)
    return code ? String.fromCodePoint(code) : []
  })
  return token.textContent.trim() || named.join('')
}

/** The nearest descendant with this name that is no part of a structure further in. */
function partOf(structure: Element, name: string): Element | undefined {
  for (const child of structure.children) {
    if (child.localName === `mjx-${name}`) return child
    const found = child.localName.slice(4) in PARTS ? undefined : partOf(child, name)
    if (found) return found
  }
  return undefined
}

function convert(element: Element | null | undefined): Element[] {
  if (!element) return []
  const name = element.localName.slice(4)
  const inside = (parent?: Element | null): Element[] => [...(parent?.children ?? [])].flatMap(convert)
  const row = (children: Element[]): Element => createMath(element, 'mrow', children)
  if (name === 'surd') return []
  if (TOKENS.includes(name)) return [createMath(element, name, [characters(element)])]
  if (ROWS.includes(name)) return [createMath(element, name, inside(element))]
  const script = element.querySelector(':scope > mjx-script')
  if (Object.hasOwn(PARTS, name) && !script) {
    return [
      createMath(
        element,
        name,
        PARTS[name]!.map((part) => row(inside(partOf(element, part)))),
      ),
    ]
  }
  if (!script) return name === 'texatom' ? [row(inside(element))] : inside(element)
  // The upper script is drawn first.
  const scripts = name === 'msub' || name === 'msup' ? [row(inside(script))] : inside(script).reverse()
  const tag = { munder: 'msub', mover: 'msup', munderover: 'msubsup' }[name] ?? name
  return [createMath(element, tag, [row(convert(element.firstElementChild)), ...scripts])]
}

/** MathML from the HTML that MathJax 3 draws, which mirrors it but is blank without MathJax's own style sheet. */
export const fromCommonHtml = (math: Element): Element => convert(math)[0]!
