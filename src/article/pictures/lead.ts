import { imageAddress } from '../safety/address.ts'
import { create } from '../text/elements.ts'
import type { Players } from '../media/embeds.ts'
import { isEmoji } from './image-display.ts'
import type { RenderOptions } from '../options.ts'
import { addThumbnail, createPlayer } from '../media/player.ts'
import { isTracker } from '../safety/trackers.ts'
import { findVideo } from '../media/videos.ts'

/** Opens the article with the video or image that the feed gave beside the body. */
export function addLead(body: Element, players: Players, options: RenderOptions): void {
  const address = imageAddress(options.leadImage, options.baseUrl)
  // A lead image has no description, so there is nothing to put in its place.
  const src = options.remoteImages && address && !isTracker(address) ? address : undefined
  const video = findVideo(options.videoUrl)
  if (video) {
    const player = players.get(video.id) ?? createPlayer(body, video)
    if (!body.contains(player)) body.prepend(player)
    if (src) addThumbnail(player, src)
  } else if (src && [...body.querySelectorAll('img')].every(isEmoji)) {
    body.prepend(create(body, 'figure', {}, create(body, 'img', { src })))
  }
}
