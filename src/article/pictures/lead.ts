import { imageAddress } from '../dom/address.ts'
import { create } from '../dom/elements.ts'
import type { Players } from '../media/embeds.ts'
import { isEmoji } from './image-display.ts'
import type { Picture, RenderOptions } from '../dom/options.ts'
import { addThumbnail, createPlayer } from '../media/player.ts'
import { isTracker } from '../dom/trackers.ts'
import { findVideo } from '../media/videos.ts'
import type { SeenPictures } from './same.ts'

const MAX_PICTURES = 200

function checked(address: string | undefined, base: string): string | undefined {
  const src = imageAddress(address, base)
  return src && !isTracker(src) ? src : undefined
}

/** Opens the article with the video or image that the feed gave beside the body. */
export function addLead(body: Element, players: Players, options: RenderOptions): void {
  // A lead image has no description, so there is nothing to put in its place.
  const src = options.remoteImages ? checked(options.leadImage, options.baseUrl) : undefined
  const video = findVideo(options.videoUrl)
  if (video) {
    const player = players.get(video.id) ?? createPlayer(body, video)
    if (!body.contains(player)) body.prepend(player)
    if (src) addThumbnail(player, src)
  } else if (src && !options.pictures?.length && [...body.querySelectorAll('img')].every(isEmoji)) {
    body.prepend(create(body, 'figure', {}, create(body, 'img', { src })))
  }
}

function figureOf(body: Element, { url, description = '' }: Picture, captioned: boolean): Element {
  const figure = create(body, 'figure', {}, create(body, 'img', { src: url, alt: description }))
  // The caption is hidden from screen readers, which read the same words from `alt`.
  if (captioned) figure.append(create(body, 'figcaption', { 'aria-hidden': 'true' }, description))
  return figure
}

/** Adds the attached pictures that the body lacks. One alone may open the article; several follow its text. */
export function addPictures(
  body: Element,
  seen: SeenPictures,
  options: RenderOptions,
  mayLead: boolean,
): void {
  const text = body.textContent.replace(/\s+/g, ' ')
  const poster = findVideo(options.videoUrl) && options.leadImage
  const figures = (options.pictures ?? []).slice(0, MAX_PICTURES).flatMap(({ url: address, description }) => {
    const url = checked(address, options.baseUrl)
    if (!url || address === poster) return []
    for (const image of description ? body.querySelectorAll('img') : []) {
      if (image.getAttribute('src') === url) image.alt ||= description!
    }
    if (seen.has(url)) return []
    seen.add(url)
    return figureOf(body, { url, description }, options.remoteImages && !text.includes(description ?? ''))
  })
  if (mayLead && figures.length === 1 && !body.querySelector('img, button')) body.prepend(...figures)
  else body.append(...figures)
}
