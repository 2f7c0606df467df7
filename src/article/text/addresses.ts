import { replaceText } from '../dom/elements.ts'
import { createLink } from './links.ts'

const ADDRESS =
  /(?<![\w@/.+-])(?:(?:https?:\/\/|www\.)[^\s<>"“”\u3000-\u303f\uff00-\uffef]{3,2000}|[\w.+-]{1,64}@(?:[a-z\d-]+\.)+[a-z]{2,}\b(?!:\S))/gi
const OPENERS: Record<string, string> = { ')': '(', ']': '[', '}': '{' }

/** Without the punctuation of the sentence around it. A bracket stays where the address opened it. */
function trimmed(address: string): string {
  const last = address.at(-1) ?? ''
  const count = (sign: string): number => address.split(sign).length
  const isOutside = /[.,;:!?'’»*،]/.test(last) || (last in OPENERS && count(last) > count(OPENERS[last]!))
  return isOutside ? trimmed(address.slice(0, -1)) : address
}

/** Makes links of the addresses that are only written out. Those in code are examples. */
export function linkAddresses(body: Element): void {
  replaceText(
    body,
    'a, code, kbd, samp, math, button, summary, .prose-tex, .prose-placeholder, .prose-title-text',
    ADDRESS,
    (found) => {
      const text = trimmed(found)
      // An excerpt may end in the middle of one.
      if (/(?:…|\.\.\.)$/.test(found)) return undefined
      const scheme = /^https?:/i.test(text) ? '' : /^www\./i.test(text) ? 'https://' : 'mailto:'
      const link = createLink(body, scheme + text, text)
      return link.hasAttribute('href') ? link : undefined
    },
  )
}
