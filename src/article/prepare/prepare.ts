import { dropFormulaCopies } from '../math/rendered.ts'
import { replaceDrawings } from './drawings.ts'
import { create, rename, unwrap } from '../dom/elements.ts'
import { tidyCards } from './cards.ts'
import { frameScriptedEmbeds } from './scripted-embeds.ts'
import { findHidden } from './hidden.ts'
import { preserveLines, repairCode } from './lines.ts'
import { readSheets, styleOf } from './styles.ts'

/** DOMPurify drops an element whole when it holds both a comment and text that looks like a tag. */
function dropComments(body: Element): void {
  const walker = document.createTreeWalker(
    body,
    NodeFilter.SHOW_COMMENT | NodeFilter.SHOW_PROCESSING_INSTRUCTION,
  )
  const comments: ChildNode[] = []
  while (walker.nextNode()) comments.push(walker.currentNode as ChildNode)
  for (const comment of comments) comment.remove()
}

/** Elements that the sanitiser would drop together with words or pictures that a browser shows. */
function rescueContent(body: Element): void {
  for (const raw of body.querySelectorAll('xmp, plaintext, listing, textarea')) {
    if (raw.textContent.trim()) raw.replaceWith(create(raw, 'pre', {}, raw.textContent))
  }
  for (const group of body.querySelectorAll('legend, menu, dir')) rename(group, 'div')
  for (const button of body.querySelectorAll('button')) {
    // A picture that opens larger, or a heading that folds its section.
    if (button.querySelector('img:not([src^="data:"])') || button.closest('h1, h2, h3, h4, h5, h6'))
      unwrap(button)
  }
  for (const stray of body.querySelectorAll('mi, mn, mo, ms, mtext, mrow, semantics')) {
    if (!stray.closest('math')) unwrap(stray)
  }
}

/**
 * Carries into the markup what only styles, classes and scripts say, before the sanitiser or Readability removes
 * those. It works on an inert document, and all that it makes is sanitised afterwards.
 */
export function prepare(body: Element): void {
  // A name on one of these would shadow the method of the document that has the same name.
  for (const named of body.querySelectorAll('img[name], embed[name], iframe[name], form[name], object')) {
    for (const attribute of ['name', 'id']) Element.prototype.removeAttribute.call(named, attribute)
  }
  dropComments(body)
  const rules = readSheets(body.ownerDocument)
  dropFormulaCopies(body)
  const hidden = findHidden(body, rules)
  replaceDrawings(body, hidden)
  for (const element of hidden) element.remove()
  frameScriptedEmbeds(body)
  tidyCards(body)
  rescueContent(body)
  body.normalize()
  repairCode(body)
  preserveLines(body, rules)
  for (const element of body.querySelectorAll(':not([dir])')) {
    if (styleOf(element).get('direction') === 'rtl') element.setAttribute('dir', 'rtl')
  }
}
