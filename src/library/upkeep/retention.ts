import { leaveTombstone, removeArticles } from '../intake/write.ts'
import { openState, type LibraryState } from '../state/state.ts'
import { BODIES, BODY_PAGE, SEEN } from '../store/kinds.ts'
import { keyOf, type Records } from '../store/records.ts'
import { DAY, trustedNow } from '../store/clock.ts'

const FEEDS_AT_ONCE = 50

export interface PruneRequest {
  /** What was read from this time on is spared: it may be on screen, or about to be undone. */
  readBefore?: number
  /** Every read, unstarred article goes, whatever its age and though its feed still lists it. */
  everythingRead?: boolean
  /** The articles whose episodes are downloaded, which stay. */
  downloaded?: number[]
}

/** Where a pruning has got to: it goes feed by feed, in order of id. */
export interface Progress {
  fromFeed: number
  removed: number
  done?: boolean
}

function expired(
  { timeline, marks, feeds, settings, records }: LibraryState,
  request: PruneRequest,
  fromFeed: number,
): number[] {
  const { readBefore = Infinity, everythingRead } = request
  if (!everythingRead && settings.retentionDays === 0) return []
  const cutoff = everythingRead ? Infinity : trustedNow(records) - settings.retentionDays * DAY
  const downloaded = new Set(request.downloaded)
  return timeline.filter(
    (id, feed, time) =>
      time < cutoff &&
      feed >= fromFeed &&
      marks.has(id, 'read') &&
      marks.stamp(id, 'read') < readBefore &&
      marks.usedAt(id) < cutoff &&
      marks.keptAt(id) === 0 &&
      !downloaded.has(id) &&
      feeds.has(feed),
  )
}

/** The keys of the pages that hold nothing but texts which "Free up space" removes. */
export async function expiredPages(records: Records, request: PruneRequest): Promise<string[]> {
  const state = await openState(records)
  const pageOf = (id: number): number => Math.floor(id / BODY_PAGE)
  const doomed = new Set(expired(state, request, 0))
  const needed = new Set(state.timeline.filter((id) => !doomed.has(id)).map(pageOf))
  return [...new Set([...doomed].map(pageOf))].flatMap((page) =>
    needed.has(page) ? [] : keyOf(BODIES, page),
  )
}

/** Removes up to `limit` articles. Each leaves a tombstone, so that it never returns as unread. */
export async function pruneSome(
  records: Records,
  request: PruneRequest,
  progress: Progress,
  limit: number,
): Promise<Progress> {
  const state = await openState(records)
  const { timeline } = state
  const candidates = new Set(expired(state, request, progress.fromFeed))
  const feeds = [...new Set([...candidates].map((id) => timeline.feed(id)))]
    .sort((a, b) => a - b)
    .slice(0, FEEDS_AT_ONCE)
  const seenByFeed = await records.load(SEEN, feeds)
  const doomed: number[] = []
  let { fromFeed } = progress
  for (const feed of feeds) {
    const seen = seenByFeed.get(feed) ?? []
    const due = seen.filter(
      ({ article, gone }) => candidates.has(article) && (gone || request.everythingRead),
    )
    for (const entry of due.slice(0, limit - doomed.length)) {
      doomed.push(entry.article)
      leaveTombstone(state, entry)
      records.put(SEEN, feed, seen)
    }
    if (doomed.length === limit) break
    fromFeed = feed + 1
  }
  await removeArticles(state, doomed)
  return { fromFeed, removed: progress.removed + doomed.length, done: feeds.length === 0 }
}
