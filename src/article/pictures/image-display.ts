import { create, unwrap } from '../text/elements.ts'
import { written } from '../safety/written.ts'

export function isEmoji(image: Element): boolean {
  return (
    /(?:^|\s)(?:wp-smiley|emoji)(?:\s|$)/.test(written(image, 'class') ?? '') ||
    /\/(?:images\/core\/emoji|wp-includes\/images\/smilies|wpcom-smileys)\//.test(written(image, 'src') ?? '')
  )
}

function standIn(image: HTMLImageElement, label: string): Element {
  if (isEmoji(image)) return create(image, 'span', {}, image.alt)
  return create(image, 'span', { class: 'prose-placeholder' }, image.alt || label)
}

function dropCandidates(image: HTMLImageElement): boolean {
  const picture = image.parentElement?.localName === 'picture' ? image.parentElement : undefined
  const sources = [...(picture?.querySelectorAll('source') ?? [])]
  const had = sources.length > 0 || image.hasAttribute('srcset')
  for (const source of sources) source.remove()
  image.removeAttribute('srcset')
  image.removeAttribute('sizes')
  return had
}

// Only the plain `src` is sure to have an offline copy, so it gets its turn before the image gives up.
function recover(image: HTMLImageElement): void {
  if (dropCandidates(image) || image.hidden) return
  image.hidden = true
  const note = standIn(image, 'Image unavailable')
  image.after(note)
  const restore = (): void => {
    image.hidden = false
    note.remove()
  }
  image.addEventListener('load', restore, { once: true })
}

/** Readies resolved images for the page, or puts their description in their place. */
export function displayImages(body: Element, remoteImages: boolean): void {
  for (const image of body.querySelectorAll<HTMLImageElement>(':not(button) > img')) {
    image.alt = image.alt.trim()
    if (!remoteImages) {
      dropCandidates(image)
      if (!/^data:/i.test(image.getAttribute('src') ?? '')) {
        image.replaceWith(standIn(image, 'Image not loaded'))
        continue
      }
    }
    if (!image.alt && image.title.trim()) image.alt = image.title.trim()
    if (isEmoji(image)) image.className = 'prose-emoji'
    image.setAttribute('loading', 'lazy')
    image.setAttribute('decoding', 'async')
    image.setAttribute('referrerpolicy', 'no-referrer')
    image.addEventListener('error', () => recover(image))
  }
  if (remoteImages) return
  for (const picture of body.querySelectorAll('picture')) {
    for (const source of picture.querySelectorAll('source')) source.remove()
    unwrap(picture)
  }
}
