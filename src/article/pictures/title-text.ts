import { written } from '../dom/written.ts'
import { create } from '../dom/elements.ts'
import { isEmoji } from './image-display.ts'

const FILE_NAME =
  /\.(?:jpe?g|png|gif|webp|avif|svg)$|^\S*[_\d]\S*$|^\S+-\S+-\S+$|^[a-z]+$|^(?:screen ?shot|img|dsc|image)\b[\d\s.:apmt_-]*$/i
const ICON = 64

/** Editors copy the file's name or the description into the title, where it adds nothing. */
function saysSomething(title: string, image: HTMLImageElement): boolean {
  const plain = (text: string): string => text.toLowerCase().replace(/%20|[^\p{L}\p{N}]/gu, '')
  const file = (written(image, 'src') ?? '').slice(0, 2000).split('?', 1)[0]!.split('/').at(-1)!
  if (
    (FILE_NAME.test(title) && /^[ -~]*$/.test(title)) ||
    plain(file.replace(/(?:-\d+x\d+)?\.\w+$/, '')) === plain(title)
  )
    return false
  return title !== image.alt.trim() || title.length > 80 || /[.!?…。]$/.test(title)
}

/** A finger cannot hover, so what a picture says in its title, as comics do, is written under it. */
export function showTitleText(body: Element, headline = ''): void {
  const images = body.querySelectorAll<HTMLImageElement>('img[title]')
  const text = images.length > 0 ? `${headline} ${body.textContent}`.replace(/\s+/g, ' ') : ''
  for (const image of images) {
    const title = image.title.replace(/\s+/g, ' ').trim()
    const isIcon =
      isEmoji(image) ||
      ['width', 'height'].some((side) => Number(image.getAttribute(side) ?? Infinity) <= ICON)
    if (isIcon || text.includes(title) || !saysSomething(title, image)) continue
    const note = create(body, 'span', { class: 'prose-title-text', 'aria-hidden': 'true' }, title)
    const place = image.closest('a') ?? image.closest('picture') ?? image
    place.after(note)
  }
}
