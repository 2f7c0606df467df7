import temml from 'temml'
import { fitFormula } from '../text/structure.ts'
import type { Formula } from './tex.ts'

/** How long the page is held before it may draw and answer. */
const SLICE_MS = 20

/** Spellings that MathJax takes and Temml does not. */
const modern = (tex: string): string =>
  tex
    .replace(/\\(begin|end)\{eqnarray(\*?)\}/g, '\\$1{align$2}')
    .replace(/\\(?:label|require)\{[^{}]*\}/g, '')
    .replace(/\\mbox\b/g, '\\text')

function draw({ element, tex, display }: Formula, macros: object): void {
  const holder = document.createElement('span')
  try {
    // Without `trust`, Temml makes no link, image, class or style of the source's choosing.
    temml.render(modern(tex), holder, {
      displayMode: display,
      throwOnError: true,
      wrap: 'tex',
      trust: false,
      maxSize: [10, 100],
      macros,
    })
  } catch {
    // What is not valid TeX stays as it was written.
    return
  }
  // \ref and \tag make these, and the page's ids and hash belong to the app.
  for (const part of holder.querySelectorAll('[id], [href]'))
    for (const name of ['id', 'href']) part.removeAttribute(name)
  const math = holder.firstElementChild
  if (!math) return
  // A displayed formula stands on lines of its own already.
  for (const next of display ? [element.previousSibling, element.nextSibling] : [])
    if (next?.nodeName === 'BR') next.remove()
  element.replaceWith(math)
  fitFormula(math)
}

/** Replaces each formula's source with MathML. `macros` gathers what an article's formulas define. */
export async function typeset(formulas: Formula[], macros: object): Promise<void> {
  let since = performance.now()
  for (const formula of formulas) {
    draw(
      {
        ...formula,
        tex: formula.tex.replace(/\\(?:re)?newcommand\s*\{?(\\[a-z]+)\}?(?:\[(\d)\])?/gi, define),
      },
      macros,
    )
    if (performance.now() - since < SLICE_MS) continue
    await new Promise((resume) => setTimeout(resume))
    since = performance.now()
  }
}

/** MathJax keeps a command for the rest of the page; Temml does so only for `\gdef`. */
function define(_: string, name: string, count = '0'): string {
  return `\\gdef${name}${Array.from({ length: Number(count) }, (_, index) => `#${index + 1}`).join('')}`
}
