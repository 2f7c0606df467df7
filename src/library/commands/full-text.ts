import type { Body } from '../../model/index.ts'
import { applyChanges, noteNews } from '../changes/apply.ts'
import { toStored, writeArticles } from '../intake/write.ts'
import type { LibraryState } from '../state/state.ts'
import { bodyPages, rowPages } from '../store/pages.ts'

export interface FullTextRequest {
  id: number
  fullText: NonNullable<Body['fullText']>
  /** For a page of which only the address had been saved. */
  title?: string
}

export async function setFullText(
  state: LibraryState,
  { id, fullText, title }: FullTextRequest,
): Promise<void> {
  const { records } = state
  const [[row], [body]] = await Promise.all([rowPages.read(records, [id]), bodyPages.read(records, [id])])
  if (!row || !body) return
  await writeArticles(
    state,
    [],
    [toStored(state, id, { row: { ...row, title: title || row.title }, body: { ...body, fullText } })],
  )
  // The times of these marks tell other libraries which text is the later.
  for (const field of title ? ['fullText', 'edited'] : ['fullText'])
    applyChanges(state, [
      { subject: 'article', id, field, value: records.now, how: 'automatic', by: 'person' },
    ])
  applyChanges(state, [{ subject: 'article', id, field: 'wantsFullText', value: null, by: 'person' }])
  noteNews(state, 'article', id, 'person')
}
