import { replaceEmbeds, type Players } from './media/embeds.ts'
import { resolveImages } from './pictures/image-sources.ts'
import { resolveMedia } from './media/media.ts'
import { sanitise } from './safety/sanitise.ts'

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
  return { body, players }
}
