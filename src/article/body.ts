import { replaceEmbeds, type Players } from './embeds.ts'
import { resolveImages } from './image-sources.ts'
import { resolveMedia } from './media.ts'
import { sanitise } from './sanitise.ts'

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
