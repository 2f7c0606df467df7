import { addressKey } from '../../model/address.ts'
import type { Body, Row, SeenItem, Subscription } from '../../model/index.ts'
import { mergeMarks, packMarks } from '../../model/marks.ts'
import { BodySchema, RowSchema, valid } from '../../model/schema.ts'
import { excerptOf, textOf, type Content, type Stored } from '../content/content.ts'
import { linkKeyOf } from '../content/link-key.ts'
import { thumbnailOf } from '../content/thumbnails.ts'
import { noteWritten } from '../search/coverage.ts'
import type { LibraryState } from '../state/state.ts'
import { noteDates } from '../store/clock.ts'
import { bodyPages, rowPages } from '../store/pages.ts'

/** A site's feeds may differ in which of a link post's two addresses is its link. The first to arrive decides. */
export function linkOf(
  { timeline, allFeeds }: LibraryState,
  feed: Subscription,
  { row, body }: Content,
): number {
  const related = linkKeyOf(body.relatedUrl, feed.siteUrl)
  const isSibling = (id: number): boolean => {
    const other = allFeeds.get(timeline.feed(id))
    return other !== feed && !!other?.siteUrl && addressKey(other.siteUrl) === addressKey(feed.siteUrl ?? '')
  }
  return timeline.links.articlesWith(related).some(isSibling)
    ? related
    : linkKeyOf(row.url, feed.siteUrl) || related
}

/** What a row shows of its body, besides the excerpt. */
export const shownOf = (body: Body): Pick<Row, 'thumbnail' | 'language'> => ({
  thumbnail: thumbnailOf(body),
  language: body.language,
})

/** Checks the content of an article that the timeline has, and makes it ready to be written. */
export function toStored({ timeline }: LibraryState, id: number, content: Content): Stored {
  const body = valid(BodySchema, content.body, 'article')
  const { text = textOf(body) } = content
  const excerpt = (body.kept && excerptOf(textOf({ ...body, kept: undefined }))) || excerptOf(text)
  const place = { feed: timeline.feed(id), time: timeline.time(id) }
  return {
    id,
    row: { ...valid(RowSchema, content.row, 'article'), ...shownOf(body), ...place, excerpt },
    body,
    text,
  }
}

export async function writeArticles(
  { records }: LibraryState,
  added: Stored[],
  edited: Stored[],
): Promise<void> {
  const all = [...added, ...edited]
  if (all.length === 0) return
  await Promise.all([
    noteDates(records, added),
    noteWritten(records, all),
    rowPages.write(records, new Map(all.map(({ id, row }) => [id, row])), added[0]?.id),
    bodyPages.write(records, new Map(all.map(({ id, body }) => [id, body])), added[0]?.id),
  ])
}

/** Turns an article's entry into its tombstone. `returns` is for one that is deleted with its feed. */
export function leaveTombstone({ marks }: LibraryState, item: SeenItem, returns?: true): void {
  Object.assign(item, mergeMarks(item, packMarks(marks.all(item.article))), { article: 0, returns })
}

export async function removeArticles(
  { records, timeline, marks }: LibraryState,
  ids: number[],
): Promise<void> {
  const empty = new Map(ids.map((id) => [id, null]))
  await Promise.all([rowPages.write(records, empty), bodyPages.write(records, empty)])
  for (const id of ids) {
    timeline.remove(id)
    marks.erase(id)
  }
}
