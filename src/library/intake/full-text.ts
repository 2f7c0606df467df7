import type { Body } from '../model.ts'
import type { LibraryState } from '../reading/state.ts'
import { bodyPages, rowPages } from '../storage/pages.ts'
import { rewritten, writeArticles } from './merge.ts'

export async function setFullText(
  state: LibraryState,
  id: number,
  fullText: Body['fullText'],
): Promise<void> {
  const [[row], [body]] = await Promise.all([
    rowPages.read(state.records, [id]),
    bodyPages.read(state.records, [id]),
  ])
  if (row && body)
    await writeArticles(state, {
      added: [],
      edited: [rewritten(state, id, { row, body: { ...body, fullText } })],
    })
}
