import type { Rule } from '../../library/index.ts'
import type { RulePreview } from '../../library/rules/rules.ts'
import type { Catalog } from '../catalog/catalog.svelte.ts'
import { count } from '../text/format.ts'
import { inSteps } from '../reading/searching.ts'
import { allFolders, byTitle, titleOf } from '../catalog/tree.ts'
import type { WorkerClient } from '../platform/worker.ts'
import type { Notices } from '../shell/notices.svelte.ts'

export interface RuleParts {
  worker: WorkerClient
  notices: Notices
  catalog: Catalog
}

export const ACTIONS: Record<Rule['action'], { label: string; done: string }> = {
  hidden: { label: 'Hide', done: 'hidden' },
  read: { label: 'Mark as read', done: 'marked as read' },
  starred: { label: 'Star', done: 'starred' },
  tag: { label: 'Tag', done: 'tagged' },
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

/** Gives nothing once it is no longer wanted. */
export const preview = (
  worker: WorkerClient,
  rule: Rule,
  wanted: () => boolean,
): Promise<RulePreview | undefined> =>
  inSteps((pace) => worker.call('library/previewRule', { ...rule, pace }), { wanted })

/** Saves a rule, or throws what is wrong with it. */
export async function saveRule({ worker }: RuleParts, draft: Rule): Promise<Rule> {
  const tag = draft.action === 'tag' ? draft.tag?.trim() : undefined
  const rule = { ...draft, query: draft.query.trim(), tag }
  const { problem, empty } = await worker.call('library/previewRule', { ...rule, pace: { ms: 0 } })
  if (problem) throw new Error(problem.message)
  if (empty) throw new Error('A rule needs a word to look for.')
  if (rule.action === 'tag' && !tag) throw new Error('Name the tag that the rule adds.')
  return worker.call('library/saveRule', rule)
}

export async function applyToStored({ worker, notices }: RuleParts, rule: Rule): Promise<void> {
  // Searching first, in steps, leaves the one transaction that marks them little to do.
  await inSteps((pace) => worker.call('library/previewRule', { ...rule, pace, all: true }), {
    wanted: () => true,
    found: () => notices.show({ topic: 'rules', text: 'Looking through stored articles…' }),
  })
  notices.dismiss('rules')
  const ids = await worker.call('library/applyRule', rule)
  if (ids.length === 0) return notices.show({ topic: 'rules', text: 'No stored article needed changing.' })
  const { action, tag = '' } = rule
  notices.offerUndo(`${count(ids.length, 'stored article')} ${ACTIONS[action].done}.`, () =>
    action === 'tag'
      ? worker.call('library/tag', { ids, tag, value: false, exactly: true })
      : worker.call('library/mark', { ids, flag: action, value: false, exactly: true }),
  )
}

export async function deleteRule({ worker, notices }: RuleParts, rule: Rule): Promise<void> {
  await worker.call('library/deleteRule', { id: rule.id! })
  notices.offerUndo('Rule deleted.', () => worker.call('library/saveRule', rule))
}
