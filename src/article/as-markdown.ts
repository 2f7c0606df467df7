import { readBody, sourceParts } from './body.ts'
import { create } from './dom/elements.ts'
import { toMarkdown } from './markdown/convert.ts'
import { findTex } from './math/tex.ts'
import { displayImages } from './pictures/image-display.ts'
import { Footnotes } from './text/footnotes.ts'
import { createLink, resolveLinks } from './text/links.ts'
import { repairStructure } from './text/structure.ts'
import { reflowTables } from './text/tables.ts'

/** A stored body as Markdown, through the same sanitiser as its display. Nothing is requested. */
export function asMarkdown(html: string, baseUrl: string, articleUrl?: string): string {
  const [footnotes, outline] = [new Footnotes(), [] as number[]]
  const parts = [...sourceParts(html)].map((source) => {
    const { body } = readBody(source, baseUrl, true)
    reflowTables(body)
    displayImages(body, true)
    repairStructure(body, outline)
    for (const { element, tex, display } of findTex(body))
      element.replaceWith(create(body, 'span', { 'data-tex': display ? 'display' : 'inline' }, tex))
    resolveLinks(body, baseUrl, articleUrl, footnotes)
    const link = (element: Element, address?: string | null): void =>
      element.replaceWith(address ? create(body, 'p', {}, createLink(body, address, address)) : '')
    for (const player of body.querySelectorAll('.prose-player')) link(player, articleUrl)
    for (const media of body.querySelectorAll('audio, video'))
      link(media, media.getAttribute('src') ?? media.querySelector('source')?.getAttribute('src'))
    return toMarkdown(body)
  })
  return parts.join('\n\n')
}
