import { siteName, webAddress } from '../dom/address.ts'
import { create, unwrap } from '../dom/elements.ts'
import { createLink } from '../text/links.ts'
import { createPlayer } from './player.ts'
import { NOSCRIPT } from '../safety/sanitise.ts'
import { isInvisible, isTracker } from '../dom/trackers.ts'
import { findVideo } from './videos.ts'
import { written } from '../dom/written.ts'

/** The play buttons of an article, by video id. */
export type Players = Map<string, Element>

function addressOf(embed: Element, base: string): string | undefined {
  const movie = [...embed.querySelectorAll('param')].find((param) => written(param, 'name') === 'movie')
  const addresses = ['data-src', 'data-lazy-src', 'src', 'data'].map((name) => written(embed, name))
  return [...addresses, movie && written(movie, 'value')].map((at) => webAddress(at, base)).find(Boolean)
}

function titleOf(embed: Element): string {
  const title = written(embed, 'title')?.trim() ?? ''
  return /^(?:https?:|(?:youtube|vimeo)[ -](?:video )?player$)/i.test(title) ? '' : title
}

/** Turns each frame and plug-in into a play button or a link. */
export function replaceEmbeds(body: Element, base: string): Players {
  const players: Players = new Map()
  const seen = new Set<string>()
  for (const embed of body.querySelectorAll('iframe, object, embed')) {
    if (!body.contains(embed)) continue
    const address = addressOf(embed, base)
    if (!address) {
      unwrap(embed)
      continue
    }
    const video = findVideo(address)
    const repeated = seen.has(address) && embed.closest(NOSCRIPT)
    if (!repeated && (video || !(isInvisible(embed) || isTracker(address)))) {
      const title = titleOf(embed)
      const label = `${title || 'Embedded content'} (${siteName(address)})`
      const replacement = video
        ? createPlayer(embed, video, title)
        : create(embed, 'span', { class: 'prose-embed' }, createLink(embed, address, label))
      // One control inside another is out of a keyboard's reach.
      const place = embed.closest('a') ?? embed.closest(NOSCRIPT) ?? embed
      place.before(replacement)
      if (video) players.set(video.id, replacement)
      seen.add(address)
    }
    embed.remove()
  }
  for (const param of body.querySelectorAll('param')) param.remove()
  return players
}
