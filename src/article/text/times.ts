import type { Seeking } from '../dom/options.ts'
import { create, replaceText } from '../dom/elements.ts'
import { labelOf } from '../strings/labels.ts'

const TIME = String.raw`(?:\d{1,2}:[0-5]\d|\d{1,3}):[0-5]\d`
/** What follows a time of day. */
const OF_DAY = String.raw`\s?(?:[aApP]\.?[mM]\b|(?:UTC|GMT|[ECMP][SD]?T|CES?T|BST|Uhr|o.clock)\b)`
const IN_TEXT = new RegExp(String.raw`(?<![\w:./])${TIME}(?![\w/]|:\d|${OF_DAY})`, 'g')
const WHOLE = new RegExp(`^${TIME}$`)

/** Makes each time in an episode's notes a button that plays from there. */
export function linkTimes(body: Element, { duration = Infinity, seek }: Seeking): void {
  const buttonFor = (time: string): Element | undefined => {
    const seconds = time.split(':').reduce((total, part) => total * 60 + Number(part), 0)
    if (seconds > duration) return undefined
    const button = create(
      body,
      'button',
      { type: 'button', class: 'prose-time', 'aria-label': labelOf('playFrom', { time }) },
      time,
    )
    button.addEventListener('click', () => seek(seconds))
    return button
  }
  // Publishers link such times to their own player.
  for (const link of body.querySelectorAll('a')) {
    const time = link.textContent.trim()
    const button = WHOLE.test(time) && buttonFor(time)
    if (button) link.replaceWith(button)
  }
  replaceText(body, 'a, pre, code, math, button, summary, .prose-tex, .prose-title-text', IN_TEXT, buttonFor)
}
