import type { Rule, RulePreview } from '../../library/index.ts'
import type { Catalog } from '../catalog/catalog.svelte.ts'
import { undoable } from '../shell/undo.ts'
import { describe, t } from '../text/messages.ts'
import { untilDone } from '../reading/searching.ts'
import { allFolders, byTitle, titleOf } from '../catalog/tree.ts'
import type { WorkerClient } from '../platform/worker.ts'
import type { Notices } from '../shell/notices.svelte.ts'

export interface RuleParts {
  worker: WorkerClient
  notices: Notices
  catalog: Catalog
}

const SLOW_MS = 500

export const ACTIONS: Record<Rule['action'], { label: string }> = {
  hidden: { label: t('rules.action.hidden') },
  read: { label: t('rules.action.read') },
  starred: { label: t('rules.action.starred') },
  tag: { label: t('rules.action.tag') },
}

/** Names a scope whatever the order of its fields. */
export const scopeKey = (scope: Rule['scope']): string =>
  JSON.stringify(scope.kind === 'folder' ? scope.path : scope.kind === 'feed' ? scope.url : null)

export function scopeName(scope: Rule['scope'], { feeds }: Catalog): string {
  if (scope.kind !== 'feed')
    return scope.kind === 'all' ? t('rules.allFeeds') : t('rules.folder', { path: scope.path.join(' › ') })
  const feed = [...feeds.values()].find(({ url }) => url === scope.url)
  return feed ? titleOf(feed) : t('rules.notSubscribed', { url: scope.url })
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
  { worker }: RuleParts,
  rule: Rule,
  wanted: () => boolean,
): Promise<RulePreview | undefined> =>
  untilDone((pace) => worker.call('library/previewRule', { ...rule, pace }), { wanted })

/** Saves a rule, or throws what is wrong with it. */
export async function saveRule({ worker, catalog, notices }: RuleParts, draft: Rule): Promise<Rule> {
  const tag = draft.action === 'tag' ? draft.tag?.trim() : undefined
  const rule = { ...draft, query: draft.query.trim(), tag }
  const { problem, empty } = await worker.call('library/previewRule', { ...rule, pace: { ms: 0 } })
  if (problem) throw new Error(describe(problem))
  if (empty) throw new Error(t('rules.needsWord'))
  if (rule.action === 'tag' && !/[^\s,]/.test(tag ?? '')) throw new Error(t('rules.needsTag'))
  const before = catalog.settings.rules
  const saved = await worker.call('library/saveRule', rule)
  if (!rule.id && before.some(({ id }) => id === saved.id))
    notices.show({ topic: 'rule', text: t('rules.repeated') })
  return saved
}

export function applyToStored(parts: RuleParts, rule: Rule): Promise<void> {
  const { worker, notices } = parts
  const slow = setTimeout(
    () => notices.show({ topic: 'rules', text: t('rules.looking'), lasting: true }),
    SLOW_MS,
  )
  return undoable(parts, async (step) => {
    const { length: count } = await worker.call('library/applyRule', { ...rule, step }).finally(() => {
      clearTimeout(slow)
      notices.dismiss('rules')
    })
    if (count > 0) return t('rules.applied', { count, action: rule.action })
    notices.show({ topic: 'rules', text: t('rules.nothingApplied') })
  })
}

export async function deleteRule(parts: RuleParts, rule: Rule): Promise<void> {
  const { worker, notices, catalog } = parts
  await undoable(
    parts,
    (step) => worker.call('library/deleteRule', { id: rule.id!, step }).then(() => t('rules.deleted')),
    () => notices.dismiss('rules'),
  )
  const ids = rule.action === 'hidden' ? await worker.call('library/hiddenOnlyBy', rule) : []
  if (ids.length === 0 || catalog.settings.rules.some(({ id }) => id === rule.id)) return
  const count = ids.length
  const run = (): Promise<void> =>
    undoable(parts, async (step) => {
      await worker.call('library/mark', { ids, flag: 'hidden', value: false, exactly: true, step })
      return t('rules.shownAgain', { count })
    })
  notices.show({
    topic: 'rules',
    text: t('rules.stillHidden', { count }),
    action: { label: t('rules.show', { count }), run },
  })
}
