// The unread articles, sorted into parts that a person can finish.
import { groupByTopicInSlices } from '../../topics/index.ts'
import { fold } from '../../words/fold.ts'
import { openState } from '../state/state.ts'
import type { Database } from '../store/database.ts'
import { rowPages } from '../store/pages.ts'
import { activityOf } from './activity.ts'
import { select } from './select.ts'

/** Posts a week, up to which a feed counts as one that seldom posts. */
const SELDOM = 3

export interface CatchUpPart {
  kind: 'topic' | 'favourite' | 'seldom' | 'busy'
  /** A topic's first article is the one that stands for it. A feed's are newest first. */
  ids: number[]
  feeds: number[]
  /** How often its feed posts. */
  perWeek?: number
}

export interface CatchUp {
  /** In the order shown. Each unread article is in exactly one. */
  parts: CatchUpPart[]
  /** Every article that arrives later has at least this id. */
  nextId: number
}

interface Unread {
  id: number
  feedId: number
  feed: string
  time: number
  title: string
  excerpt: string
}

/** A favourite feed's article, or else the one whose headline has the most in common with the others'. */
function leadOf(articles: Unread[], isFavourite: (feed: number) => boolean): Unread {
  const words = articles.map(({ title }) => new Set(fold(title).match(/[\p{L}\p{N}]{3,}/gu)))
  const uses = new Map<string, number>()
  for (const own of words) for (const word of own) uses.set(word, (uses.get(word) ?? -1) + 1)
  const scores = words.map(
    (own) => [...own].reduce((sum, word) => sum + uses.get(word)!, 0) / Math.sqrt(own.size || 1),
  )
  const best = scores.reduce((best, score, i) => (score > scores[best]! ? i : best), 0)
  return articles.find(({ feedId }) => isFavourite(feedId)) ?? articles[best]!
}

function topicOf(articles: Unread[], isFavourite: (feed: number) => boolean): CatchUpPart {
  const lead = leadOf(articles, isFavourite)
  const ordered = [lead, ...articles.filter((article) => article !== lead)]
  return {
    kind: 'topic',
    ids: ordered.map(({ id }) => id),
    feeds: [...new Set(ordered.map(({ feedId }) => feedId))],
  }
}

/** Reads beside the transactions, since grouping a large backlog would hold their lock for seconds. */
export function catchUp(database: Database): Promise<CatchUp> {
  return database.read(
    async (records) => {
      const state = await openState(records)
      const { timeline, feeds } = state
      const ids = await select(state, { kind: 'unread' }, { order: 'newest' }).take(Infinity)
      return {
        ids,
        feedIds: ids.map((id) => timeline.feed(id)),
        times: ids.map((id) => timeline.time(id)),
        favourites: new Set([...feeds.values()].flatMap(({ id, favourite }) => (favourite ? id : []))),
        activity: activityOf(state),
        nextId: records.head.nextArticle,
      }
    },
    async ({ ids, feedIds, times, favourites, activity, nextId }, records) => {
      const rows = await rowPages.read(records, ids)
      const unread = ids.map((id, i): Unread => {
        const { title = '', excerpt = '' } = rows[i] ?? {}
        return { id, feedId: feedIds[i]!, feed: String(feedIds[i]), time: times[i]!, title, excerpt }
      })
      const topics = (await groupByTopicInSlices(unread)).map((group) =>
        topicOf(
          group.map((index) => unread[index]!),
          (feed) => favourites.has(feed),
        ),
      )
      const covered = new Set(topics.flatMap((topic) => topic.ids))
      const byFeed = new Map<number, CatchUpPart>()
      for (const { id, feedId } of unread) {
        if (covered.has(id)) continue
        const { perWeek } = activity[feedId]!
        const kind = favourites.has(feedId) ? 'favourite' : perWeek <= SELDOM ? 'seldom' : 'busy'
        if (!byFeed.has(feedId)) byFeed.set(feedId, { kind, ids: [], feeds: [feedId], perWeek })
        byFeed.get(feedId)!.ids.push(id)
      }
      const ofKind = (wanted: CatchUpPart['kind']): CatchUpPart[] =>
        [...byFeed.values()].filter(({ kind }) => kind === wanted)
      const parts = [
        ...topics,
        ...ofKind('favourite'),
        // A single post comes before the archive of a feed that was just added.
        ...ofKind('seldom').sort((a, b) => a.ids.length - b.ids.length),
        ...ofKind('busy').sort((a, b) => b.ids.length - a.ids.length),
      ]
      return { parts, nextId }
    },
  )
}
