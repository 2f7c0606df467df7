import type { Flag, Rule, Settings } from '../../library/index.ts'
import type { Catalog } from '../catalog.svelte.ts'
import { count } from '../format.ts'
import { allFolders, byTitle, titleOf } from './tree.ts'
import type { WorkerClient } from '../worker.ts'
import type { Notices } from '../notices.svelte.ts'

export interface RuleParts {
  worker: WorkerClient
  notices: Notices
  catalog: Catalog
  configure(patch: Partial<Settings>): Promise<void>
}

export const ACTIONS: Record<Flag, { label: string; done: string }> = {
  hidden: { label: 'Hide', done: 'hidden' },
  read: { label: 'Mark as read', done: 'marked as read' },
  starred: { label: 'Star', done: 'starred' },
}

/** Names a scope whatever the order of its fields. */
export const scopeKey = (scope: Rule['scope']): string =>
  JSON.stringify(scope.kind === 'folder' ? scope.path : scope.kind === 'feed' ? scope.url : null)

export function scopeName(scope: Rule['scope'], { feeds }: Catalog): string {
  if (scope.kind !== 'feed') return scope.kind === 'all' ? 'All feeds' : `Folder ${scope.path.join(' › ')}`
  const feed = [...feeds.values()].find(({ url }) => url === scope.url)
  return feed ? titleOf(feed) : `${scope.url} (not subscribed)`
}

export function allScopes({ tree, feeds }: Catalog): Rule['scope'][] {
  return [
    { kind: 'all' },
    ...allFolders(tree).map(({ path }) => ({ kind: 'folder', path }) as const),
    ...[...feeds.values()].sort(byTitle).map(({ url }) => ({ kind: 'feed', url }) as const),
  ]
}

export async function applyToStored({ worker, notices }: RuleParts, rule: Rule): Promise<void> {
  const ids = await worker.call('library/applyRule', rule)
  if (ids.length === 0) return notices.show({ topic: 'rules', text: 'No stored article needed changing.' })
  notices.offerUndo(`${count(ids.length, 'stored article')} ${ACTIONS[rule.action].done}.`, () =>
    worker.call('library/mark', { ids, flag: rule.action, value: false, exactly: true }),
  )
}

export async function deleteRule(parts: RuleParts, index: number): Promise<void> {
  const { rules } = parts.catalog.settings
  await parts.configure({ rules: rules.toSpliced(index, 1) })
  parts.notices.offerUndo('Rule deleted.', () =>
    parts.configure({ rules: parts.catalog.settings.rules.toSpliced(index, 0, rules[index]!) }),
  )
}
