import type { Stored } from '../content/content.ts'
import { BODIES, INDEX, SEGMENT, type Segment } from '../store/kinds.ts'
import type { Records } from '../store/records.ts'
import { textsOf, type Texts } from './fields.ts'

/** Counts up whenever the tokens of a text change. Segments of stored format 1 name no recipe. */
export const RECIPE = 3

/** A segment built by another recipe could give wrong results, so it is ignored until it is built again. */
export const isCurrent = (segment?: Segment & { recipe?: number }): segment is Segment =>
  segment?.recipe === RECIPE

/** Characters of fresh text held for the indexer, so that it need not read back what was just written. */
export const MOST_HELD = 12_000_000

export interface Fresh {
  texts: Map<number, Texts>
  length: number
  /** The segment whose other texts are being read back. */
  gathering?: number
  /** While a segment is built, the articles written since its texts were taken. */
  writtenSince?: Set<number>
}

// Keyed by the cache of bodies, which is replaced whenever a write fails or another tab changes one.
const held = new WeakMap<object, Fresh>()

export async function freshTexts(records: Records): Promise<Fresh> {
  const bodies = await records.load(BODIES, [])
  let fresh = held.get(bodies)
  if (!fresh) held.set(bodies, (fresh = { texts: new Map(), length: 0 }))
  return fresh
}

/** Keeps the index honest: an article written after its segment was built is read by every search until the next build. */
export async function noteWritten(records: Records, articles: Stored[]): Promise<void> {
  if (articles.length === 0) return
  const [index, fresh] = await Promise.all([records.get(INDEX), freshTexts(records)])
  for (const article of articles) {
    const { id } = article
    fresh.writtenSince?.add(id)
    fresh.texts.delete(id)
    if (fresh.length < MOST_HELD) {
      fresh.texts.set(id, textsOf(article))
      fresh.length += article.text.length
    }
    const segment = index?.[Math.floor(id / SEGMENT)]
    if (segment && id < segment.upTo && !segment.edited.includes(id)) {
      segment.edited.push(id)
      records.put(INDEX, 0, index)
    }
  }
}
