import { after, isSameValue, supersedes } from '../../model/change.ts'
import type { Definitions, Mark, NewChange, Settings } from '../../model/index.ts'
import { DEFINED, SETTINGS, time, valid } from '../../model/schema.ts'
import { DEFAULT_SETTINGS } from '../../model/settings.ts'
import { findByAddress } from '../../model/address.ts'
import { saveSettings, type Applied, type LibraryState } from '../state/state.ts'
import { DEFINITIONS } from '../store/kinds.ts'
import { feedMark, putFeedMark } from './feed-fields.ts'
import { moveLayout } from './layouts.ts'

function exists({ timeline, allFeeds }: LibraryState, change: NewChange): boolean {
  if (change.subject === 'article') return timeline.feed(change.id) !== 0
  return change.subject !== 'feed' || allFeeds.has(change.id)
}

/** What the field of a change holds now. */
export function currentMark(state: LibraryState, change: NewChange): Mark | undefined {
  const { subject, id, field } = change
  if (subject === 'article') return state.marks.get(id, field)
  if (subject === 'feed') return feedMark(state.allFeeds.get(id)!, field)
  if (subject === 'setting')
    return id in state.chosen ? { value: state.chosen[id as 'theme'], at: 0 } : undefined
  const defined = state.definitions[`${subject}:${id}`]
  return defined && { value: defined[0], at: defined[1] }
}

function put(state: LibraryState, change: Applied): void {
  const { subject, id, field, value, at, before } = change
  if (subject === 'article') state.marks.put(id, field, change)
  else if (subject === 'feed') putFeedMark(state, state.allFeeds.get(id)!, field, change)
  else if (subject === 'setting') {
    const name = id as keyof Settings
    if (Object.hasOwn(SETTINGS, name))
      saveSettings(state, { [name]: valid(SETTINGS[name], value, name) ?? DEFAULT_SETTINGS[name] })
  } else {
    const checked = valid(DEFINED[subject]!, value ?? null, subject) as Definitions[string][0]
    state.definitions[`${subject}:${id}`] = [checked, at]
    state.records.put(DEFINITIONS, 0, state.definitions)
    if (Array.isArray(value) && Array.isArray(before?.value)) moveLayout(state, subject, before.value, value)
  }
}

/** Whether a change that is being made now makes a difference. Choosing what a rule had set does. */
function matters({ subject, value, how }: NewChange, before: Mark | undefined): boolean {
  if (!before) return subject === 'setting' || !isSameValue(undefined, value)
  if ((how === 'automatic') !== (before.how === 'automatic')) return before.how === 'automatic'
  return !isSameValue(before.value, value)
}

/** The default feed URL moves with its feed, and is cleared with it, or launch would subscribe again. */
function followDefaultFeed(state: LibraryState, { id, field, value, before, by }: Applied): void {
  const feed = state.allFeeds.get(id as number)!
  const url = field === 'url' ? (before!.value as string) : field === 'presence' && !value ? feed.url : ''
  if (!url || !findByAddress([{ url }], state.settings.defaultFeedUrl)) return
  applyChanges(state, [
    { subject: 'setting', id: 'defaultFeedUrl', field: 'value', value: field === 'url' ? value : '', by },
  ])
}

/** The door for every change, whoever makes it. Gives those that took effect. */
export function applyChanges(state: LibraryState, changes: Iterable<NewChange>): Applied[] {
  const applied: Applied[] = []
  for (const change of changes) {
    if (!exists(state, change)) continue
    const before = currentMark(state, change)
    const at = change.at === undefined ? after(before?.at, state.records.now) : valid(time, change.at, 'at')
    const taken: Applied = { ...change, at, before }
    if (change.at === undefined ? !matters(change, before) : !supersedes(taken, before)) continue
    put(state, taken)
    state.changes.push(taken)
    applied.push(taken)
    if (taken.subject === 'feed') followDefaultFeed(state, taken)
  }
  return applied
}

/** Notes what is no field but is news to other devices all the same: an article's text, or a feed's check. */
export function noteNews(
  state: LibraryState,
  subject: 'article' | 'feed',
  id: number,
  by: Applied['by'],
): void {
  state.changes.push({ subject, id, field: NEWS, value: true, at: state.records.now, by })
}

export const NEWS = 'content'
