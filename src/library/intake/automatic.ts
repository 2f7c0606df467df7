import type { Flag, NewChange, Subscription } from '../../model/index.ts'
import { applyChanges } from '../changes/apply.ts'
import type { Stored } from '../content/content.ts'
import { duplicatesOf, type LibraryState } from '../state/state.ts'

/** Sets a flag where nobody has chosen one. Like any read mark, it reaches the article's duplicates. */
export function markAutomatically(state: LibraryState, id: number, field: Flag): void {
  const ids = field === 'read' ? [id, ...duplicatesOf(state, id)] : [id]
  applyChanges(
    state,
    ids.map((each): NewChange => ({
      subject: 'article',
      id: each,
      field,
      value: true,
      by: 'rule',
      how: 'automatic',
    })),
  )
}

/** Gives new articles the marks of their duplicates in other feeds, then runs the rules. */
export async function markArrivals(state: LibraryState, feed: Subscription, added: Stored[]): Promise<void> {
  const { marks, settings } = state
  for (const { id } of added) {
    const duplicates = duplicatesOf(state, id)
    if (duplicates.some((other) => marks.has(other, 'read'))) markAutomatically(state, id, 'read')
    // A rule that hid a duplicate may have been meant for that feed alone.
    if (duplicates.some((other) => marks.has(other, 'hidden') && marks.isChosen(other, 'hidden')))
      markAutomatically(state, id, 'hidden')
  }
  if (settings.rules.length === 0) return
  const { runRules } = await import('../search/rules.ts')
  runRules(state, feed, added, (id, flag) => markAutomatically(state, id, flag))
}
