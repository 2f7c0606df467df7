import { annotationsIn, type AnnotatedRow, type Annotations } from '../../model/annotations.ts'
import { hashText } from '../../model/hash.ts'
import type { Article } from '../../model/index.ts'
import { isAnnotation } from '../../model/marks.ts'
import { uidsOf } from '../../model/subscription.ts'
import { duplicatesOf, type LibraryState } from '../state/state.ts'
import { folded } from '../state/views.ts'
import { rowPages } from '../store/pages.ts'
import { readArticle } from './article.ts'
import { listRows } from './lists.ts'

/** The highlights and notes of an article and of its duplicates, since one row stands for them all. */
export const annotationsOf = (state: LibraryState, id: number): Annotations =>
  annotationsIn([id, ...duplicatesOf(state, id)].map((each) => [each, state.marks.fields(each)]))

/** Every article with a highlight or note, the one last worked on first. */
export async function annotated(state: LibraryState): Promise<AnnotatedRow[]> {
  const { marks } = state
  const ids = marks.articlesWith('fields').filter(folded(state, (id) => marks.hasField(id, isAnnotation)))
  const found = (await listRows(state, ids)).map((row) => {
    const { highlights, notes } = annotationsOf(state, row.id)
    const all = [...highlights, ...notes, ...highlights.flatMap((each) => each.notes)]
    const at = all.reduce((last, { id, field }) => Math.max(last, marks.get(id, field)!.at), 0)
    return { row, highlights, notes, at }
  })
  return found.filter(({ at }) => at > 0).sort((a, b) => b.at - a.at)
}

export interface Exported extends Annotations {
  article: Article
  /** Tells it from other articles of the same title, and is the same in every library that has it. */
  key: number
}

export async function forExport(state: LibraryState, ids: number[]): Promise<Exported[]> {
  const rows = await rowPages.read(state.records, ids)
  const found: Exported[] = []
  for (const [i, id] of ids.entries()) {
    const article = await readArticle(state, id)
    if (!article) continue
    const feed = state.allFeeds.get(article.feed)!
    const key = hashText(`${uidsOf(feed)[0]} ${rows[i]?.itemId ?? id}`)
    found.push({ article, key, ...annotationsOf(state, id) })
  }
  return found
}
