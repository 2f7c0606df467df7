import { written } from '../dom/written.ts'
import { styledLetters } from './letters.ts'

const MATHML = 'http://www.w3.org/1998/Math/MathML'

/** No length is negative or large, so a formula cannot be laid over the text around it. */
const LENGTH = /^(?:0|\d?(?:\.\d+)?(?:em|ex)|\d{1,2}(?:\.\d+)?(?:px|pt)|\d{1,3}%)$/
const WORDS = /^[a-z ]{1,60}$/
const KEPT: [RegExp, string][] = [
  [LENGTH, 'linethickness lspace rspace minsize maxsize width height depth'],
  [
    /^(?:true|false)$/,
    'stretchy fence separator symmetric largeop movablelimits accent accentunder displaystyle',
  ],
  [WORDS, 'form notation columnalign'],
  [/^\+?\d$/, 'scriptlevel columnspan'],
]
const ATTRIBUTES = KEPT.flatMap(([form, names]) => names.split(' ').map((name) => ({ name, form })))

export function createMath(neighbour: Element, tag: string, children: (Node | string)[]): Element {
  const element = neighbour.ownerDocument.createElementNS(MATHML, tag)
  for (const child of children) element.append(child)
  return element
}

/** Browsers have dropped `<mfenced>`, and would show its content without brackets or commas. */
function spellOutFence(fenced: Element): void {
  const operator = (sign: string): Element => createMath(fenced, 'mo', [sign])
  const separators = [...(written(fenced, 'separators') ?? ',').replace(/\s/g, '')]
  const inside = [...fenced.children].flatMap((child, index) => {
    const separator = index > 0 && (separators[index - 1] ?? separators.at(-1))
    return separator ? [operator(separator), child] : [child]
  })
  const [open, close] = [written(fenced, 'open') ?? '(', written(fenced, 'close') ?? ')']
  fenced.replaceWith(createMath(fenced, 'mrow', [operator(open), ...inside, operator(close)]))
}

/** Gives formulas back the attributes that carry their meaning, and rewrites what browsers no longer draw. */
export function repairFormulas(body: Element): void {
  for (const element of body.querySelectorAll('math, math *')) {
    for (const { name, form } of ATTRIBUTES) {
      const value = written(element, name)?.trim()
      if (value && form.test(value)) element.setAttribute(name, value)
    }
    if (written(element, 'mode') === 'display') element.setAttribute('display', 'block')
    if (!/^m(?:i|n|text)$/.test(element.localName) || element.firstElementChild) continue
    const variant = element.closest('[mathvariant]')?.getAttribute('mathvariant')
    if (variant) element.textContent = styledLetters(element.textContent, variant)
  }
  for (const fenced of body.querySelectorAll('mfenced')) spellOutFence(fenced)
  for (const row of body.querySelectorAll('mlabeledtr')) {
    const [label, ...cells] = row.children
    row.replaceWith(createMath(row, 'mtr', label ? [...cells, label] : []))
  }
}
