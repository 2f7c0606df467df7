import { readBody } from './body.ts'
import { moveChildren } from './text/elements.ts'
import { displayImages } from './pictures/image-display.ts'
import { addLead } from './pictures/lead.ts'
import { resolveLinks } from './text/links.ts'
import { markMatches } from './text/marks.ts'
import type { RenderOptions } from './options.ts'
import { mendStructure } from './text/structure.ts'

export type { RenderOptions }

/**
 * Makes a feed's HTML safe and readable. The fragment belongs to an inert document, so nothing loads until
 * it is inserted. Insert it as it is: a clone or its `innerHTML` would lose the listeners.
 */
export function renderArticle(html: string, options: RenderOptions): DocumentFragment {
  const { body, players } = readBody(html, options.baseUrl, options.remoteImages)
  addLead(body, players, options)
  displayImages(body, options.remoteImages)
  mendStructure(body)
  // After the last step that replaces elements, since footnote links hold on to their targets.
  resolveLinks(body, options.baseUrl, options.articleUrl)
  if (options.highlight?.length) markMatches(body, options.highlight)

  const fragment = body.ownerDocument.createDocumentFragment()
  moveChildren(body, fragment)
  return fragment
}
