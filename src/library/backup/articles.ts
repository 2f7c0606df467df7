import { looseMarks } from '../intake/traces.ts'
import { Marks } from '../reading/marks.ts'
import type { Known } from '../storage/kinds.ts'
import { bodyPages, rowPages } from '../storage/pages.ts'
import type { Records } from '../storage/records.ts'
import type { BackupArticle } from './format.ts'

export type Remarks = Pick<Known, 'gone' | 'stem' | 'anonymous'>

/** Stored articles as a backup has them. `remarks` holds what their feeds' records add, by article id. */
export async function asBackedUp(
  records: Records,
  ids: number[],
  remarks: Map<number, Remarks>,
): Promise<BackupArticle[]> {
  const [rows, bodies, marks] = await Promise.all([
    rowPages.read(records, ids),
    bodyPages.read(records, ids),
    Marks.open(records),
  ])
  return ids.flatMap((id, i) => {
    if (!rows[i]) return []
    const row = { ...rows[i], excerpt: undefined, thumbnail: undefined }
    const { gone, stem, anonymous } = remarks.get(id) ?? {}
    return {
      ...row,
      html: '',
      baseUrl: '',
      ...bodies[i],
      marks: looseMarks(marks, id),
      gone,
      stem,
      anonymous,
    }
  })
}
