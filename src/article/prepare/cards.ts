import { create } from '../dom/elements.ts'

/** The boxes in which Ghost, Substack, Medium and WordPress themes show a link with its page's description. */
const CARD = /bookmark|link-?card|blog-?card|embedded-(?:post|publication)|mixtape|link-?preview|onebox/i
const ICON = /(?:^|[\s_-])(?:fav)?icon\b|logo|avatar/i

/** A card is laid out by its site's style sheet. Without that its icon is huge, and its labels run together. */
export function tidyCards(body: Element): void {
  for (const card of body.querySelectorAll('figure[class], div[class], aside[class], a[class]')) {
    if (!CARD.test(card.getAttribute('class')!)) continue
    for (const image of card.querySelectorAll('img:not([alt]), img[alt=""], img[class]')) {
      const names = `${image.getAttribute('class')} ${image.parentElement?.getAttribute('class')}`
      if (ICON.test(names)) image.remove()
    }
    for (const label of card.querySelectorAll('span[class] + span[class]')) {
      const before = label.previousSibling
      if (before instanceof Element && before.textContent.trim() && label.textContent.trim())
        label.before(' · ')
    }
    for (const title of card.querySelectorAll('div[class$="title"]'))
      if (!title.firstElementChild) title.replaceChildren(create(title, 'strong', {}, title.textContent))
  }
}
