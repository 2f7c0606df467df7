import { group } from '../../model/group.ts'
import { weigh, type Version } from './evidence.ts'
import { isSameArticle } from './verdict.ts'

/** Guids that more items than this share are the sections of one page. */
const MOST_REPEATS = 8

/** Some feeds count an article's edits in a fragment of its guid, and list several. Only the newest is left. */
export function withoutRepeats<Item extends Version>(items: Item[]): Item[] {
  if (!items.some(({ fingerprint }) => fingerprint.stem)) return items
  const repeats = new Set<Item>()
  for (const alike of group(items, ({ fingerprint }) => fingerprint.stem ?? fingerprint.id).values()) {
    if (alike.length > MOST_REPEATS) continue
    const newestFirst = alike.toSorted((a, b) => b.fingerprint.published - a.fingerprint.published)
    newestFirst.forEach((item, i) => {
      if (newestFirst.slice(0, i).some((newer) => isRepeat(item, newer))) repeats.add(item)
    })
  }
  return items.filter((item) => !repeats.has(item))
}

// The publisher lists both, so it takes more than it would to call one the successor of the other.
function isRepeat(older: Version, newer: Version): boolean {
  const e = weigh(older, newer, () => false)
  const alike = e.title === 'same' ? e.textsAlike || e.textCut : e.textsEqual && e.textsLong
  return alike && e.recording !== 'differs' && isSameArticle(e)
}
