// All that differs between the sources of articles.
import type { ArticleMarks, Fingerprint, Mark, SeenItem, Subscription } from '../../model/index.ts'
import { keptAtOf } from '../../model/marks.ts'
import type { Content } from '../content/content.ts'
import { isUnedited } from '../identity/match.ts'
import { DAY } from '../store/clock.ts'

/** An article as a source gives it. Without `row` and `body`, it brings only marks. */
export interface Arrival extends Partial<Content> {
  feed: number
  fingerprint: Fingerprint
  marks?: ArticleMarks
  /** Its place in lists, where another library has given it one. */
  time?: number
  gone?: boolean
  returns?: boolean
  /** The article that the source knows it to be. */
  article?: number
}

export interface Meeting {
  arrival: Arrival
  item: SeenItem
  feed: Subscription
  /** The last edit of the article that is here. */
  edit?: Mark
  now: number
}

interface Policy {
  /** Whether an article is stored though it has a tombstone, or its feed is removed. A new one's tombstone `returns`. */
  admits(meeting: Meeting): boolean
  /** Whether its text replaces the one that is here. */
  replaces(meeting: Meeting): boolean
  /** It comes from its publisher, so rules run on it, and its date is evidence of the time. */
  isNews?: true
}

const isEdit = ({ arrival: { fingerprint }, item }: Meeting): boolean =>
  !isUnedited(item, fingerprint) || item.id !== fingerprint.id || item.rest !== fingerprint.rest

const isWanted = ({ feed, item }: Meeting): boolean => !feed.removedAt || keptAtOf(item) > 0

export const POLICIES = {
  publisher: { admits: ({ item }) => !!item.returns, replaces: isEdit, isNews: true },

  server: {
    admits: () => true,
    // The publisher's own text is better than a server's rewriting of it, so only a server's is replaced.
    replaces: ({ arrival: { fingerprint, article }, item }) =>
      !!article &&
      (item.rest === -1 ||
        (!!item.relayed && (item.html !== fingerprint.html || item.title !== fingerprint.title))),
    isNews: true,
  },

  backup: { admits: isWanted, replaces: () => false },

  /** An import, or a page that is saved. */
  person: { admits: isWanted, replaces: (meeting) => !!meeting.arrival.article && isEdit(meeting) },

  device: {
    // What retention removed stays away while it is read. A removal of its feed may yet be undone.
    admits: ({ item, feed, now }) =>
      keptAtOf(item) > 0 ||
      ((!!item.returns || (item.read ?? 0) <= 0) && now - (feed.removedAt ?? now) < DAY),
    // An edit that the other device saw counts, unless this one has read the feed since.
    replaces(meeting) {
      const { arrival, item, feed, edit } = meeting
      const [, at = 0] = arrival.marks?.fields?.edited ?? []
      const readAt = feed.health.hash && !item.gone ? feed.health.succeededAt! : 0
      return item.rest === -1 || (at > 0 && at >= (edit?.at ?? 0) && at > readAt && isEdit(meeting))
    },
  },
} satisfies Record<string, Policy> as Record<'publisher' | 'server' | 'backup' | 'person' | 'device', Policy>
