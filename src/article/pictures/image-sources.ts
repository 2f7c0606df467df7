import { LAZY_SRC } from '../../feed/text/lazy-images.ts'
import { imageAddress } from '../dom/address.ts'
import { NOSCRIPT } from '../safety/sanitise.ts'
import { declaredSize, isInvisible, isTracker } from '../dom/trackers.ts'
import { written } from '../dom/written.ts'
import { unwrap } from '../dom/elements.ts'
import { bestCandidate, formatSrcset, parseSrcset, type Candidate } from './srcset.ts'

const SRCSET = ['data-srcset', 'data-lazy-srcset', 'srcset']

function candidatesOf(element: Element, base: string): Candidate[] {
  const lists = SRCSET.map((name) => parseSrcset(written(element, name), base))
  return lists.find((list) => list.length > 0)?.filter(({ url }) => !isTracker(url)) ?? []
}

function restore(element: Element, ...attributes: string[]): void {
  for (const name of attributes) {
    const value = written(element, name)
    if (value) element.setAttribute(name, value)
  }
}

function resolveSrcset(element: Element, base: string): Candidate[] {
  const candidates = candidatesOf(element, base)
  if (candidates.length > 0) {
    element.setAttribute('srcset', formatSrcset(candidates))
    restore(element, 'sizes')
  }
  return candidates
}

function resolveImage(image: HTMLImageElement, base: string): void {
  const lazy = LAZY_SRC.map((name) => imageAddress(written(image, name), base)).find(Boolean)
  const plain = imageAddress(written(image, 'src'), base)
  const own = resolveSrcset(image, base)
  const source = image.parentElement?.localName === 'picture' && image.parentElement.querySelector('source')
  const candidate = bestCandidate(own.length === 0 && source ? candidatesOf(source, base) : own)
  // Data beside a srcset is the stand-in that a lazy loader would have swapped out.
  const src = lazy ?? (plain?.startsWith('http') ? plain : (candidate ?? plain))
  // A lazy image's size and style may describe its stand-in, so they do not show it to be a pixel.
  const invisible = isInvisible(image)
  const tiny = declaredSize(image, 'width') === 1 && declaredSize(image, 'height') === 1
  if (!src || isTracker(src) || (invisible && (!lazy || (tiny && !image.alt)))) return image.remove()

  image.setAttribute('src', src)
  for (const side of ['width', 'height'] as const) {
    const size = declaredSize(image, side)
    if (size && !invisible) image.setAttribute(side, String(size))
  }
}

/** A lazy loader's `<noscript>` repeats the image before it, with the address spelled out. */
function preferFallback(noscript: Element): void {
  const fallback = noscript.querySelector('img')
  const gap = noscript.previousSibling
  const adjacent = gap?.nodeType !== Node.TEXT_NODE || !gap.textContent?.trim()
  const neighbours = [adjacent ? noscript.previousElementSibling : null, noscript.nextElementSibling]
  const lazyCopy = neighbours.find(
    (element, index) =>
      element?.localName === 'img' &&
      (element.getAttribute('src') === fallback?.getAttribute('src') || (index === 0 && isStandIn(element))),
  )
  if (fallback) lazyCopy?.remove()
  unwrap(noscript)
}

function isStandIn(image: Element): boolean {
  return (
    LAZY_SRC.some((name) => written(image, name)) ||
    /lazy/i.test(written(image, 'class') ?? '') ||
    /^data:/i.test(written(image, 'src') ?? '')
  )
}

/** Gives every image an absolute `src`, and removes those that have none or exist only to count readers. */
export function resolveImages(body: Element, base: string): void {
  for (const image of body.querySelectorAll('img')) resolveImage(image, base)
  for (const source of body.querySelectorAll('picture > source')) {
    if (resolveSrcset(source, base).length > 0) restore(source, 'media', 'type')
    else source.remove()
  }
  for (const picture of body.querySelectorAll('picture')) {
    if (picture.querySelector('img')) continue
    for (const source of picture.querySelectorAll('source')) source.remove()
    unwrap(picture)
  }
  for (const noscript of body.querySelectorAll(NOSCRIPT)) preferFallback(noscript)
}
