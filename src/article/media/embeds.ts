import { LAZY_SRC } from '../../feed/text/lazy-images.ts'
import { siteName, webAddress } from '../dom/address.ts'
import { create, unwrap } from '../dom/elements.ts'
import { createLink } from '../text/links.ts'
import { createPlayer } from './player.ts'
import { NOSCRIPT } from '../safety/sanitise.ts'
import { isInvisible, isTracker } from '../dom/trackers.ts'
import { findVideo } from './videos.ts'
import { written, writtenNames } from '../dom/written.ts'
import { labelOf } from '../strings/labels.ts'

/** The play buttons of an article, by video id. */
export type Players = Map<string, Element>

function addressOf(embed: Element, base: string): string | undefined {
  const movie = [...embed.querySelectorAll('param')].find((param) =>
    /^(?:movie|src|url|filename)$/i.test(written(param, 'name') ?? ''),
  )
  const named = [...LAZY_SRC, 'src', 'data'].map((name) => written(embed, name))
  // Each consent tool and lazy loader parks the address under a name of its own.
  const parked = writtenNames(embed)
    .filter((name) => /src|url|href/.test(name) && !/srcdoc|placeholder|thumb|poster|image/.test(name))
    .map((name) => written(embed, name))
  const linked = /\b(?:href|src)=["']?([^\s"'>]+)/i.exec(written(embed, 'srcdoc') ?? '')?.[1]
  return [...named, movie && written(movie, 'value'), ...parked, linked]
    .map((at) => webAddress(at, base))
    .find(Boolean)
}

function titleOf(embed: Element): string {
  const title = written(embed, 'title')?.trim() ?? ''
  return /^(?:https?:|(?:youtube|vimeo)[ -](?:video )?player$)/i.test(title) ? '' : title
}

/** A frame that sizes itself starts with no height, or hidden, but has a real width or a title. */
function isUnseen(embed: Element): boolean {
  const width = written(embed, 'width') ?? /(?<!-)width: *([^;]+)/.exec(written(embed, 'style') ?? '')?.[1]
  const isWide = parseFloat(width ?? '') > 2
  return isInvisible(embed) && !isWide && !titleOf(embed)
}

/** Turns each frame and plug-in into a play button or a link. */
export function replaceEmbeds(body: Element, base: string): Players {
  const players: Players = new Map()
  const seen = new Set<string>()
  for (const embed of body.querySelectorAll('iframe, object, embed')) {
    if (!body.contains(embed)) continue
    // What is written into the frame itself can be seen only on the article's page.
    const address = addressOf(embed, base) ?? (written(embed, 'srcdoc') ? webAddress(base) : undefined)
    if (!address) {
      unwrap(embed)
      continue
    }
    const video = findVideo(address)
    const repeated = seen.has(address) && embed.closest(NOSCRIPT)
    if (!repeated && (video || !(isUnseen(embed) || isTracker(address)))) {
      const title = titleOf(embed)
      const label = labelOf(title ? 'embedTitled' : 'embed', { title, site: siteName(address) })
      const replacement = video
        ? createPlayer(embed, video, title)
        : create(embed, 'span', { class: 'prose-embed' }, createLink(embed, address, label))
      // A keyboard cannot reach a button inside a link.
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
