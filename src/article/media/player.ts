import { create } from '../dom/elements.ts'
import type { Video } from './videos.ts'
import { labelOf } from '../strings/labels.ts'

function createFrame(neighbour: Element, video: Video, title: string): HTMLIFrameElement {
  return create(neighbour, 'iframe', {
    class: 'prose-player',
    title: title || labelOf('video', { service: video.service }),
    // "Same origin" is the player's own, never the app's. Without it neither player starts.
    sandbox: 'allow-scripts allow-same-origin allow-presentation allow-popups allow-popups-to-escape-sandbox',
    allow: 'autoplay; encrypted-media; fullscreen; picture-in-picture',
    // YouTube refuses to play for a page that sends no referrer at all.
    referrerpolicy: video.service === 'YouTube' ? 'strict-origin' : 'no-referrer',
    src: video.playerUrl,
  })
}

/** A button that becomes the video's player. The service hears nothing until it is pressed. */
export function createPlayer(neighbour: Element, video: Video, title = ''): HTMLButtonElement {
  const label = create(
    neighbour,
    'span',
    { class: 'prose-player-label' },
    labelOf('playVideo', { service: video.service }),
  )
  if (title) label.append(' ', create(neighbour, 'small', {}, title))
  const button = create(neighbour, 'button', { type: 'button', class: 'prose-player' }, label)
  button.addEventListener('click', () => {
    const frame = createFrame(button, video, title)
    button.replaceWith(frame)
    frame.focus()
  })
  return button
}

export function addThumbnail(player: Element, src: string): void {
  const image = create(player, 'img', { alt: '', loading: 'lazy', referrerpolicy: 'no-referrer', src })
  image.addEventListener('error', () => image.remove())
  player.prepend(image)
}
