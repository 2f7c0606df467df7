import type { Catalog } from '../catalog/catalog.svelte.ts'
import { count } from '../text/format.ts'
import type { Notices } from '../shell/notices.svelte.ts'
import type { WorkerClient } from '../platform/worker.ts'
import { allTags, sameTag } from './tags.ts'
import type { ListRow } from '../../library/index.ts'

export interface TaggingParts {
  worker: WorkerClient
  catalog: Catalog
  notices: Notices
}

type Undo = () => Promise<unknown>

async function setTag(worker: WorkerClient, ids: number[], tag: string, value: boolean): Promise<Undo> {
  const changed = await worker.call('library/tag', { ids, tag, value })
  return () => worker.call('library/tag', { ids: changed, tag, value: !value, exactly: true })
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

export async function untag({ worker, notices }: TaggingParts, id: number, tag: string): Promise<void> {
  notices.offerUndo(`Removed from “${tag}”.`, await setTag(worker, [id], tag, false))
}

async function taggedWith(worker: WorkerClient, name: string): Promise<number[]> {
  const view = { kind: 'tag', name } as const
  let page = await worker.call('library/list', { view })
  const ids = page.ids
  while (page.next) ids.push(...(page = await worker.call('library/list', { view, after: page.next })).ids)
  return ids
}

export async function deleteTag({ worker, notices, catalog }: TaggingParts, tag: string): Promise<void> {
  const ids = await taggedWith(worker, tag)
  const ruled = catalog.settings.rules.some((rule) => rule.action === 'tag' && sameTag(rule.tag ?? '', tag))
  const text = `Took “${tag}” off ${count(ids.length, 'article')}.${ruled ? ' A rule still adds it.' : ''}`
  notices.offerUndo(text, await setTag(worker, ids, tag, false))
}

/** Renames a tag, in the rules that add it too, and gives its new name. A name in use merges the two. */
export async function renameTag(
  { worker, notices, catalog }: TaggingParts,
  from: string,
  typed: string,
): Promise<string> {
  const wanted = typed.normalize().replace(/\s+/g, ' ').trim()
  if (wanted === from) return from
  const to = allTags(catalog.counts).find((name) => name !== from && sameTag(name, wanted)) ?? wanted
  const ids = await taggedWith(worker, from)
  // The new name goes on before the old comes off, so that no article is ever without its reason to be kept.
  // The library would take a change of case for the old name, so that goes by way of a third.
  const names = sameTag(from, to) ? [from, `${to.slice(0, -1)}…`, to] : [from, to]
  const undos: Undo[] = []
  for (let i = 1; i < names.length; i++)
    undos.unshift(
      ...[
        await setTag(worker, ids, names[i]!, true),
        await setTag(worker, ids, names[i - 1]!, false),
      ].reverse(),
    )
  for (const rule of catalog.settings.rules) {
    if (rule.action !== 'tag' || !sameTag(rule.tag ?? '', from)) continue
    await worker.call('library/saveRule', { ...rule, tag: to })
    undos.unshift(() => worker.call('library/saveRule', rule))
  }
  notices.offerUndo(`Renamed “${from}” to “${to}”.`, async () => {
    for (const undo of undos) await undo()
  })
  return to
}
