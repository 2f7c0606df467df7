import { readBody, sourceParts } from './body.ts'
import { repairFormulas } from './math/mathml.ts'
import { findTex } from './math/tex.ts'
import type { RenderOptions } from './dom/options.ts'
import { displayImages } from './pictures/image-display.ts'
import { addLead, addPictures } from './pictures/lead.ts'
import { SeenPictures } from './pictures/same.ts'
import { showTitleText } from './pictures/title-text.ts'
import { linkAddresses } from './text/addresses.ts'
import { setDirections } from './text/directions.ts'
import { moveChildren } from './dom/elements.ts'
import { Footnotes } from './text/footnotes.ts'
import { resolveLinks } from './text/links.ts'
import { markMatches } from './text/marks.ts'
import { repairStructure } from './text/structure.ts'
import { reflowTables } from './text/tables.ts'
import { linkTimes } from './text/times.ts'

export type { RenderOptions }

/**
 * Makes a feed's HTML safe and readable, a part at a time, so that a long article need not hold up the page.
 * Each fragment belongs to an inert document, so nothing loads until it is inserted. Insert it as it is: a clone
 * or its `innerHTML` would lose the listeners, and the formulas that are typeset a moment later.
 */
export function* renderParts(html: string, options: RenderOptions): Generator<DocumentFragment, void> {
  const footnotes = new Footnotes()
  const pictures = new SeenPictures()
  const outline: number[] = []
  const macros = {}
  const sources = sourceParts(html)
  for (let source = sources.next(), isFirst = true; !source.done; isFirst = false) {
    const { body, players } = readBody(source.value, options.baseUrl, options.remoteImages)
    source = sources.next()
    reflowTables(body)
    if (isFirst) addLead(body, players, options)
    if (options.pictures?.length) {
      for (const image of body.querySelectorAll('img')) pictures.add(image.getAttribute('src')!)
      if (source.done) addPictures(body, pictures, options, isFirst && !options.seeking)
    }
    showTitleText(body, options.title)
    displayImages(body, options.remoteImages)
    repairFormulas(body)
    repairStructure(body, outline)
    const formulas = findTex(body)
    if (options.seeking) linkTimes(body, options.seeking)
    // After the last step that replaces elements, since footnote links hold on to their targets.
    resolveLinks(body, options.baseUrl, options.articleUrl, footnotes)
    linkAddresses(body)
    setDirections(body, options.language)
    if (options.highlight?.length) markMatches(body, options.highlight)
    // Where Temml cannot be loaded, the source stays in view.
    if (formulas.length > 0)
      import('./math/typeset.ts').then(
        ({ typeset }) => typeset(formulas, macros),
        () => {},
      )

    const fragment = body.ownerDocument.createDocumentFragment()
    moveChildren(body, fragment)
    yield fragment
  }
}

/** All the parts of an article at once. */
export function renderArticle(html: string, options: RenderOptions): DocumentFragment {
  const [first, ...rest] = renderParts(html, options)
  first!.append(...rest)
  return first!
}
