// Ids are stored with read and starred marks. Any change to this recipe makes every article new again.

/** What tells one item from another. Addresses are as the feed wrote them, not resolved. */
export interface Identity {
  guid: string
  link: string
  enclosure: string
  published: number | undefined
  title: string
  html: string
}

const DAY = 86_400_000

/** 64 bits from two multiply-and-shift lanes over the UTF-16 code units, as 14 base-36 digits. */
function hash(text: string): string {
  let a = 0x811c9dc5 | 0
  let b = 0x9e3779b9 | 0
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at)
    a = Math.imul(a ^ unit, 0x85ebca6b)
    a ^= a >>> 15
    b = Math.imul(b ^ unit, 0xc2b2ae35)
    b ^= b >>> 13
  }
  return digits(a) + digits(b)
}

function digits(lane: number): string {
  let text = ''
  for (let rest = lane >>> 0; text.length < 7; rest = (rest / 36) >>> 0) {
    text = '0123456789abcdefghijklmnopqrstuvwxyz'[rest % 36] + text
  }
  return text
}

function withoutScheme(address: string): string {
  return address.trim().replace(/^https?:\/\//i, '//')
}

/** The id of an item whose guid no other item in its feed has. */
export function guidId(guid: string): string {
  return hash(withoutScheme(guid))
}

function firstKey({ guid, link, enclosure, published, title, html }: Identity): string {
  const address = withoutScheme(guid) || withoutScheme(link) || withoutScheme(enclosure)
  if (address) return address
  // A time of day names an article and outlives an edited title; a bare date does not.
  if (published !== undefined && published % DAY !== 0) return `\n${published}`
  return `\n${published ?? ''}\n${title || html}`
}

/** What is added to a key that several items share, the least likely to be edited first. */
const TIE_BREAKS: ((item: Identity) => string | number)[] = [
  (item) => withoutScheme(item.link),
  (item) => item.published ?? '',
  (item) => item.title,
  (item) => withoutScheme(item.enclosure),
  (item) => item.html,
]

/** An id for each item, whatever their order. Only items that are alike in every part share one. */
export function itemIds(items: readonly Identity[]): string[] {
  const ids = items.map((item) => hash(firstKey(item)))
  if (new Set(ids).size === ids.length) return ids
  for (const tieBreak of TIE_BREAKS) {
    const firsts = new Map<string, Identity>()
    const contested = new Set<string>()
    items.forEach((item, index) => {
      const id = ids[index]!
      const first = firsts.get(id)
      if (!first) firsts.set(id, item)
      else if (!contested.has(id) && TIE_BREAKS.some((part) => part(first) !== part(item))) contested.add(id)
    })
    if (!contested.size) break
    ids.forEach((id, index) => {
      if (contested.has(id)) ids[index] = hash(`${id}\n${tieBreak(items[index]!)}`)
    })
  }
  return ids
}
