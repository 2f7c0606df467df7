import type { Item } from '../../feed/model.ts'
import type { BackupArticle } from '../backup/format.ts'
import { Claims, restoreArticles } from '../backup/restore-articles.ts'
import type { Subscription } from '../model.ts'
import type { LibraryState } from '../reading/state.ts'
import { tagNamed } from '../reading/tagging.ts'
import { FEED } from '../storage/kinds.ts'
import { findByAddress } from '../subscriptions/address.ts'
import { inOrderOfClaim, newFeed } from '../subscriptions/editing.ts'
import { AUTOMATIC } from '../time/stamps.ts'
import { incomingOf } from './incoming.ts'

export interface KeepRequest {
  feed: Pick<Subscription, 'url' | 'siteUrl'> & { title?: string }
  /** Each needs the star or a tag, or it would not last. */
  items: (Item & { tags?: string[]; fullText?: BackupArticle['fullText'] })[]
  star: boolean
}

export interface Kept {
  added: number
  present: number
  /** Of the articles, those that were added first. */
  ids: number[]
}

/** Stores articles that the person kept elsewhere, under their feed, without subscribing to it. Starred ones count as read. */
export async function keep(state: LibraryState, { feed: about, items, star }: KeepRequest): Promise<Kept> {
  const { records, sources } = state
  const { now } = records
  let feed = findByAddress(inOrderOfClaim([...sources.values()]).reverse(), about.url)
  if (!feed) {
    // It was never followed, so its absence must not outweigh a subscription in another library.
    feed = {
      ...newFeed(records, about.url, about.title),
      siteUrl: about.siteUrl,
      removedAt: now,
      changedAt: { presence: 0 },
    }
    records.put(FEED, feed.id, feed)
  }
  const names = new Map(
    [...new Set(items.flatMap(({ tags }) => tags ?? []))].map((typed) => [typed, tagNamed(state, typed)]),
  )
  const articles = items.toReversed().map((item): BackupArticle => {
    const { row, body, print } = incomingOf(item)
    const tags = item.tags?.map((typed): [string, number] => [names.get(typed)!, now])
    const marks = star ? { starred: now, read: AUTOMATIC, tags } : { tags }
    const time = Math.min(item.published ?? Infinity, now)
    return {
      ...row,
      ...body,
      fullText: item.fullText,
      feed: feed.id,
      time,
      marks,
      stem: print.stem,
      anonymous: print.anonymous,
    }
  })
  const { added, matched } = await restoreArticles(state, articles, new Claims(records.head.nextArticle))
  return { added: added.length, present: matched.length, ids: [...added, ...matched] }
}
