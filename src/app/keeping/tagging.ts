import type { Catalog } from '../catalog/catalog.svelte.ts'
import { undoable } from '../shell/undo.ts'
import { t } from '../text/messages.ts'
import type { Notices } from '../shell/notices.svelte.ts'
import type { WorkerClient } from '../platform/worker.ts'
import { countOf, sameTag, tagLabel } from './tags.ts'
import type { ListRow } from '../../library/index.ts'

export interface TaggingParts {
  worker: WorkerClient
  catalog: Catalog
  notices: Notices
}

export const readRow = async ({ worker }: TaggingParts, id: number): Promise<ListRow | undefined> =>
  (await worker.call('library/rows', { ids: [id] }))[0]

export async function setTags(
  { worker }: TaggingParts,
  id: number,
  tags: string[],
  value: boolean,
): Promise<void> {
  await Promise.all(tags.map((tag) => worker.call('library/tag', { ids: [id], tag, value })))
}

export const untag = (parts: TaggingParts, id: number, tag: string): Promise<void> =>
  undoable(parts, async (step) => {
    await parts.worker.call('library/tag', { ids: [id], tag, value: false, step })
    return t('tagging.removed', { tag: tagLabel(tag) })
  })

export const deleteTag = (parts: TaggingParts, name: string): Promise<void> =>
  undoable(parts, async (step) => {
    const count = countOf(parts.catalog.counts, name)
    await parts.worker.call('library/deleteTag', { name, step })
    const added = parts.catalog.settings.rules.flatMap(
      ({ action, tag }) => (action === 'tag' && tag?.split(',')) || [],
    )
    const isAdded = added.some((other) => sameTag(other.trim(), name))
    return t(isAdded ? 'tagging.deletedButAdded' : 'tagging.deleted', { tag: tagLabel(name), count })
  })

/** Gives the tag's new name. A name in use merges the two. */
export async function renameTag(parts: TaggingParts, from: string, typed: string): Promise<string> {
  let to = from
  await undoable(parts, async (step) => {
    to = await parts.worker.call('library/renameTag', { from, to: typed, step })
    return to === from ? undefined : t('tagging.renamed', { from: tagLabel(from), to: tagLabel(to) })
  })
  return to
}
