import { findByAddress } from '../../model/address.ts'
import { isSameValue } from '../../model/change.ts'
import type { NewChange } from '../../model/index.ts'
import type { Applied, LibraryState } from '../state/state.ts'
import { applyChanges, currentMark } from './apply.ts'

const MOST_STEPS = 50

const keyOf = ({ subject, id, field }: NewChange): string => `${subject} ${id} ${field}`

/** Only what still is as the step left it is put back: a later change, from whomever, stands. */
function canUndo(state: LibraryState, change: Applied): boolean {
  if (change.subject === 'feed' && !state.allFeeds.has(change.id)) return false
  const now = currentMark(state, change)
  if (!now || !isSameValue(now.value, change.value) || (change.subject !== 'setting' && now.at !== change.at))
    return false
  const revives = change.subject === 'feed' && change.field === 'presence' && !change.value
  return !revives || !findByAddress(state.feeds.values(), state.allFeeds.get(change.id)!.url)
}

function inverseOf({ before, ...change }: Applied): NewChange {
  const wasChosen = before && before.how !== 'automatic' && before.how !== 'undone'
  return {
    ...change,
    value: before?.value,
    at: undefined,
    how: wasChosen ? undefined : 'undone',
    by: 'person',
  }
}

/** The changes that this tab's commands made, by the name that the page gave each step. */
export class UndoStack {
  readonly #steps = new Map<string, Applied[]>()

  push(step: string, changes: Applied[]): void {
    // One change for each field, from what it held before the step. One at time 0 only says what always was.
    const byField = new Map<string, Applied>()
    for (const change of [...(this.#steps.get(step) ?? []), ...changes].filter(({ at }) => at > 0)) {
      const { before } = byField.get(keyOf(change)) ?? change
      byField.set(keyOf(change), { ...change, before })
    }
    this.#steps.set(step, [...byField.values()])
    if (this.#steps.size > MOST_STEPS) this.#steps.delete(this.#steps.keys().next().value!)
  }

  /** An article that the person has opened stays read, whatever marked it so before. */
  opened(articles: unknown[]): void {
    const isOther = ({ subject, id, field }: Applied): boolean =>
      !articles.includes(id) || subject !== 'article' || field !== 'read'
    for (const [step, changes] of this.#steps) this.#steps.set(step, changes.filter(isOther))
  }

  /** Puts a step's changes back. What it gives is to be called once that is stored. */
  undo(state: LibraryState, step: string): () => void {
    const undone = (this.#steps.get(step) ?? []).filter((change) => canUndo(state, change)).reverse()
    const inverses = new Map(
      applyChanges(state, undone.map(inverseOf)).map((change) => [keyOf(change), change]),
    )
    const replaced = new Map(undone.map((change) => [keyOf(change), change.before?.at]))
    return () => {
      this.#steps.delete(step)
      // What an earlier step did is back under a new time, and can be undone in its turn.
      for (const change of [...this.#steps.values()].flat()) {
        if (replaced.get(keyOf(change)) === change.at)
          change.at = inverses.get(keyOf(change))?.at ?? change.at
      }
    }
  }
}
