import { create } from '../dom/elements.ts'

const GALLERY = ['carousel', 'slideshow', 'slider', 'swiper', 'gallery', 'splide', 'flickity', 'glide']
  .map((name) => `[class*="${name}" i]`)
  .join()
const CAPTION = 'figcaption, [class*="caption" i]'
const PICTURE_FILE = /\.(?:jpe?g|png|gif|webp|avif)(?:$|[?#])|^#|^$/i
/** In characters for each picture. With more, the class is on a part of the page that merely has a gallery. */
const MOST_TEXT = 400

function figureOf(image: Element, gallery: Element): Element {
  let slide = image
  while (slide.parentElement !== gallery && slide.parentElement!.querySelectorAll('img').length === 1)
    slide = slide.parentElement!
  const caption = (slide.querySelector(CAPTION) ?? slide).textContent.trim()
  const copy = image.cloneNode() as Element
  for (const name of ['style', 'hidden', 'aria-hidden', 'class']) copy.removeAttribute(name)
  return create(image, 'figure', {}, copy, caption && create(image, 'figcaption', {}, caption))
}

/** A carousel hides all its slides but one, and Readability drops a box of pictures. Plain figures survive both. */
export function unfoldGalleries(body: Element): void {
  for (const gallery of body.querySelectorAll(GALLERY)) {
    if (!body.contains(gallery) || gallery.querySelector('h1, article')) continue
    const images = [
      ...gallery.querySelectorAll('img:not(noscript *, [class*="clone"] *, [class*="thumbs"] *)'),
    ]
    if (images.length < 2 || gallery.textContent.replace(/\s+/g, ' ').length > images.length * MOST_TEXT)
      continue
    // Pictures that lead to other pages advertise other articles.
    if (images.some((image) => !PICTURE_FILE.test(image.closest('a')?.getAttribute('href') ?? ''))) continue
    const prose = [...gallery.querySelectorAll('p')].filter((text) => !text.closest(`${CAPTION}, li, figure`))
    if (prose.some((text) => text.parentElement!.querySelectorAll('img').length !== 1)) continue
    gallery.replaceWith(...images.map((image) => figureOf(image, gallery)))
  }
}
