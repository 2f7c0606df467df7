import { annotationsIn } from '../../model/annotations.ts'
import { isAnnotation } from '../../model/marks.ts'
import type { LibraryState } from '../state/state.ts'
import type { Searchable } from './matcher.ts'

/** What the person has highlighted and written, by article. It is in memory, so the index knows nothing of it. */
export function annotationTexts({
  marks,
}: LibraryState): Map<number, Pick<Searchable, 'highlight' | 'note'>> {
  const ids = marks.articlesWith('fields').filter((id) => marks.hasField(id, isAnnotation))
  return new Map(
    ids.map((id) => {
      const { highlights, notes } = annotationsIn([[id, marks.fields(id)]])
      const written = [...notes, ...highlights.flatMap((each) => each.notes)]
      const highlight = highlights.map(({ exact }) => exact).join(' … ')
      return [id, { highlight, note: written.map(({ text }) => text).join(' … ') }]
    }),
  )
}
