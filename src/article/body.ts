import { replaceEmbeds, type Players } from './media/embeds.ts'
import { resolveImages } from './pictures/image-sources.ts'
import { resolveMedia } from './media/media.ts'
import { splitHtml, splitText } from './parts.ts'
import { sanitise } from './safety/sanitise.ts'
import { isPlainText, repairSource, plainToHtml } from './text/plain.ts'

/** A stored body as HTML, in parts that are each quick to read. Most bodies are one part. */
export function* sourceParts(html: string): Generator<string> {
  if (!isPlainText(html)) return yield* splitHtml(repairSource(html))
  for (const part of splitText(html))
    yield part === html ? plainToHtml(part) : `<div>${plainToHtml(part)}</div>`
}

/** The steps that settle which images an article has, shared by its display and its offline copy. */
export function readBody(
  html: string,
  baseUrl: string,
  remoteImages: boolean,
): { body: HTMLElement; players: Players } {
  const body = sanitise(html)
  resolveMedia(body, baseUrl, remoteImages)
  const players = replaceEmbeds(body, baseUrl)
  resolveImages(body, baseUrl)
  // What was removed has left text in pieces.
  body.normalize()
  return { body, players }
}
