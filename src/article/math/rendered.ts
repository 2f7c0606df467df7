import { create } from '../dom/elements.ts'
import { fromCommonHtml } from './common-html.ts'

/** What KaTeX, MathJax and MediaWiki put around a formula that they give in two or three forms. */
const CONTAINERS = '.katex, mjx-container, .mwe-math-element, [class*="MathJax"], .mjx-chtml'
const DISPLAYED =
  '.katex-display, mjx-container[display="true"], [class*="MathJax"][class*="Display"], .MJXc-display'

/** Marks TeX for `findTex`. Until it is typeset it reads as TeX is usually written. */
function texElement(neighbour: Element, tex: string, display: boolean): Element {
  const source = display ? `\\[${tex}\\]` : `\\(${tex}\\)`
  return create(neighbour, 'span', { 'data-tex': '' }, source)
}

/** MathJax 2 keeps the TeX in a script, after whatever it has drawn from it. */
function readScripts(body: Element): void {
  for (const script of body.querySelectorAll('script[type^="math/tex"]')) {
    const drawn: Element[] = []
    for (
      let at = script.previousSibling;
      at instanceof Element && /MathJax|mjx-|MJX/.test(at.className);
      at = at.previousSibling
    ) {
      drawn.push(at)
    }
    for (const element of drawn) element.remove()
    const tex = script.textContent.replace(/%?\s*<!\[CDATA\[|%?\s*\]\]>/g, '').replaceAll('&lt;', '<')
    script.replaceWith(texElement(script, tex.trim(), script.getAttribute('type')!.includes('display')))
  }
}

function bestForm(container: Element): Element | undefined {
  const display = !!container.closest(DISPLAYED)
  const math = container.querySelector('math')
  if (!math && container.querySelector('svg')) return undefined
  const drawn = container.querySelector('mjx-math')
  const tex = drawn?.getAttribute('data-latex')
  if (!math && tex) return texElement(container, tex, display)
  const formula = math ?? (drawn ? fromCommonHtml(drawn) : undefined)
  if (display) formula?.setAttribute('display', 'block')
  return formula
}

/** Leaves one form of each formula: MathML where there is some, else TeX, else the drawing. */
export function dropFormulaCopies(body: Element): void {
  readScripts(body)
  for (const container of body.querySelectorAll(CONTAINERS)) {
    // A theme may put such a class on a whole post.
    const isOneFormula = container.querySelectorAll('math').length <= 1 && !container.querySelector('p')
    const formula = isOneFormula && body.contains(container) && bestForm(container)
    if (formula) container.replaceWith(formula)
  }
  for (const math of body.querySelectorAll('math')) {
    if (math.querySelector('mi, mn, mo, mtext, ms')) continue
    // A browser does not draw text that is directly inside <math>.
    const tex = math.textContent.trim() || math.getAttribute('alttext')
    if (tex) math.replaceWith(texElement(math, tex, math.getAttribute('display') === 'block'))
  }
}
