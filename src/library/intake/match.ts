import type { Fingerprint, Known } from '../storage/kinds.ts'
import type { Incoming } from './incoming.ts'

type Clue = (print: Fingerprint) => string | false

/**
 * Ways to recognise a story whose id changed, as ids do when a repeated guid or link comes or goes, or
 * when a site moves. Each needs the same date and two more things in common: a wrong match loses a story.
 */
const CLUES: Clue[] = [
  ({ url, title, html, published }) => !!(url || title || html) && `${published} ${url} ${title} ${html}`,
  ({ url, title, published }) => !!(published && title) && `${published} ${url} ${title}`,
  ({ url, html, published }) => !!html && `${published} ${url} ${html}`,
  ({ title, html, published }) => !!(title && html) && `${published} ${title} ${html}`,
]

function likeness(a: Fingerprint, b: Fingerprint): number {
  const same = (field: keyof Fingerprint): number => Number(a[field] !== 0 && a[field] === b[field])
  return same('url') + same('title') + same('html') + same('published')
}

/** Some feeds hand the id of an old story to a new one. An edit leaves something as it was. */
function isReused(known: Fingerprint, item: Fingerprint, hasGuid: boolean): boolean {
  if (known.title === item.title || (known.html !== 0 && known.html === item.html)) return false
  if (known.published !== 0 && known.published === item.published) return false
  const redated = known.published !== 0 && item.published !== 0
  const moved = known.url !== 0 && item.url !== 0 && known.url !== item.url
  return moved || (redated && !hasGuid)
}

/** For each item, the known entry that is the same story, if any. No entry is given out twice. */
export function matchItems(
  known: readonly Known[],
  incoming: readonly Pick<Incoming, 'print' | 'anonymous'>[],
): (Known | undefined)[] {
  const items = incoming.map(({ print }) => print)
  const taken = new Set<Known>()
  const byId = group(known, (entry) => entry.id)
  const matches = items.map((item, index) => {
    let best: Known | undefined
    for (const entry of byId.get(item.id) ?? []) {
      if (taken.has(entry) || isReused(entry, item, !incoming[index]!.anonymous)) continue
      if (!best || likeness(entry, item) >= likeness(best, item)) best = entry
    }
    if (best) taken.add(best)
    return best
  })

  for (const clue of CLUES) {
    if (taken.size === known.length || taken.size === items.length) break
    const waiting = group(known, (entry) => !taken.has(entry) && clue(entry))
    items.forEach((item, index) => {
      const key = !matches[index] && clue(item)
      const entry = key ? waiting.get(key)?.pop() : undefined
      if (entry) taken.add((matches[index] = entry))
    })
  }
  return matches
}

function group<Key>(known: readonly Known[], keyOf: (entry: Known) => Key | false): Map<Key, Known[]> {
  const groups = new Map<Key, Known[]>()
  for (const entry of known) {
    const key = keyOf(entry)
    if (key === false) continue
    const members = groups.get(key)
    if (members) members.push(entry)
    else groups.set(key, [entry])
  }
  return groups
}
