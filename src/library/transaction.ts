import type {
  NewChange,
  Origin,
  PortableArticle,
  PortableFeed,
  SeenItem,
  Subscription,
} from '../model/index.ts'
import { applyChanges, noteNews } from './changes/apply.ts'
import { addMissingRefs } from './changes/definitions.ts'
import { ChangeLog } from './changes/log.ts'
import { addFeed, feedsByAddress, patchFeed, subscribe, type NewFeed } from './changes/subscribe.ts'
import { tagNamed, tagsInUse } from './changes/tags.ts'
import type { Version } from './identity/evidence.ts'
import type { Batch, Receipt } from './intake/receive.ts'
import type { Marks } from './state/marks.ts'
import { duplicatesOf, isListed, saveFeed, type LibraryState } from './state/state.ts'
import type { Timeline } from './state/timeline.ts'
import { FEED, SEEN } from './store/kinds.ts'
import type { Records } from './store/records.ts'

/** For the records that a source has of its own, such as its account. */
export type OwnRecords = Pick<Records, 'get' | 'all' | 'put' | 'delete' | 'changed'>

export type Transaction = ReturnType<typeof transactionOn>

/**
 * All that a source is given of the library. It may read anything here. Articles come in by `receive`, changes by
 * `apply`, and all of it is stored together or not at all.
 */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- this table defines the type
export function transactionOn(state: LibraryState) {
  const { records, settings, chosen, definitions, allFeeds, changes } = state
  const intake = (): Promise<typeof import('./intake/index.ts')> => import('./intake/index.ts')
  return {
    ...{ settings, chosen, definitions, allFeeds, changes },
    now: records.now,
    records: records as OwnRecords,
    feeds: state.feeds as ReadonlyMap<number, Subscription>,
    timeline: state.timeline as Pick<Timeline, 'feed' | 'time' | 'filter' | 'links' | 'order'>,
    marks: state.marks as Omit<Marks, 'put' | 'erase' | 'retime' | 'setOpened'>,
    nextId: (): number => records.head.nextArticle,
    changedFeeds: () => records.changed(FEED),
    isListed: (id: number) => isListed(state, id),
    duplicatesOf: (id: number) => duplicatesOf(state, id),
    tagNamed: (typed: string) => tagNamed(typed, tagsInUse(state)),
    feedsByAddress: () => feedsByAddress(state),
    seenItems: (feeds: Iterable<number>): Promise<ReadonlyMap<number, SeenItem[]>> =>
      records.load(SEEN, feeds),
    /** Which of these a feed has listed before. It stores nothing. */
    recognise: async (feed: number, items: Version[]) =>
      (await intake()).matchItems(records, (await records.get(SEEN, feed)) ?? [], items),
    log: () => ChangeLog.open(records),
    portable: async (
      ids: number[],
      items?: ReadonlyMap<number, SeenItem>,
    ): Promise<Map<number, PortableArticle>> => (await intake()).portableArticles(state, ids, items),

    receive: async (batch: Batch): Promise<Receipt[]> => (await intake()).receive(state, batch),
    async receiveFeeds(feeds: Omit<PortableFeed, 'pruned'>[], by: Origin, withChoices?: boolean) {
      addMissingRefs(state)
      return (await intake()).receiveFeeds(state, feeds, by, withChoices)
    },
    apply: (some: NewChange[]) => applyChanges(state, some),
    subscribe: (feeds: NewFeed[], by: Origin) => subscribe(state, feeds, by),
    addFeed: (about: NewFeed) => addFeed(state, about),
    patchFeed(feed: Subscription, patch: Partial<Subscription> & { presence?: boolean }, by: Origin): void {
      addMissingRefs(state)
      patchFeed(state, feed, patch, by)
    },
    /** For what is no choice of the person's, such as its health. With `by`, other devices are to hear of it. */
    saveFeed(feed: Subscription, by?: Origin): void {
      saveFeed(state, feed)
      if (by) noteNews(state, 'feed', feed.id, by)
    },
    /** Lets retention take the articles below this id, as if their feeds had stopped listing them. */
    async noteGone(feeds: number[], below: number): Promise<void> {
      const stored = await records.load(SEEN, feeds)
      for (const feed of feeds) {
        for (const item of stored.get(feed)?.filter(({ article, gone }) => !gone && article < below) ?? []) {
          item.gone = true
          records.put(SEEN, feed, stored.get(feed)!)
        }
      }
    },
  }
}
