import { create, unwrap, wrap } from '../dom/elements.ts'
import { written } from '../dom/written.ts'
import { labelOf } from '../strings/labels.ts'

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

// Only `src` is saved offline, so when a `srcset` candidate fails, `src` is tried before the placeholder.
function recover(image: HTMLImageElement): void {
  if (dropCandidates(image) || image.hidden) return
  image.hidden = true
  const note = standIn(image, labelOf('imageFailed'))
  image.after(note)
  const restore = (): void => {
    image.hidden = false
    note.remove()
  }
  image.addEventListener('load', restore, { once: true })
}

/** A drawn formula keeps to the size and the baseline of the text around it. */
function sizeFormula(image: HTMLImageElement, kind: string): void {
  const ems = (pixels: unknown, least: number, most: number): string =>
    `${(Math.min(Math.max(Number(pixels) || 0, least), most) / 18).toFixed(2)}em`
  image.className = kind === 'block' ? 'prose-formula prose-displayed' : 'prose-formula'
  image.style.width = ems(image.getAttribute('width'), 3, 2000)
  image.style.verticalAlign = ems(written(image, 'data-drop'), -100, 0)
}

/** Many feeds put a picture and then their text, with no paragraph around either. */
function setOpeningApart(body: Element): void {
  let first = body.firstChild
  while (first?.nodeName === 'DIV') first = first.firstChild
  const image = first?.nodeName === 'A' && !first.textContent!.trim() ? first.firstChild : first
  if (!(image instanceof HTMLImageElement) || !first!.nextSibling?.nodeValue?.trim()) return
  const isSmall =
    isEmoji(image) || written(image, 'data-formula') || Number(image.getAttribute('width') ?? Infinity) < 100
  if (!isSmall) wrap(first!, create(body, 'figure'))
}

/** Readies resolved images for the page, or puts their description in their place. */
export function displayImages(body: Element, remoteImages: boolean): void {
  setOpeningApart(body)
  for (const image of body.querySelectorAll<HTMLImageElement>(':not(button) > img')) {
    image.alt = image.alt.trim()
    if (!remoteImages) {
      dropCandidates(image)
      if (!/^data:/i.test(image.getAttribute('src') ?? '')) {
        image.replaceWith(standIn(image, labelOf('imageOff')))
        continue
      }
    }
    if (!image.alt && image.title.trim()) image.alt = image.title.trim()
    const formula = written(image, 'data-formula')
    if (isEmoji(image)) image.className = 'prose-emoji'
    else if (formula) sizeFormula(image, formula)
    // Only once it has loaded, or each picture would begin as a white flash.
    else image.addEventListener('load', () => image.classList.add('prose-on-paper'))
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
