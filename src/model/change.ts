import { stringify } from '../json/index.ts'

/** Who made a change, or who brought it here. */
export type Origin = 'person' | 'rule' | 'publisher' | 'server' | 'backup' | 'device'

/** A field's value, with the time of its last change. */
export interface Mark {
  value: unknown
  at: number
  /** A rule or publisher set it; an undo took a choice back; or a feed server had it when it was backed up. */
  how?: 'automatic' | 'undone' | 'synced'
}

/**
 * Articles and feeds go by this library's numbers here. They leave it under the ids that all libraries share, a
 * feed's uid and an article's fingerprint: see `portable.ts`.
 */
export type Target =
  | { subject: 'article' | 'feed'; id: number }
  | { subject: 'rule' | 'search' | 'folder' | 'tag' | 'setting'; id: string }

/** The one way in which anything that the person can alter is altered. */
export type Change = Target & Mark & { field: string; by: Origin }

/** Without `at`, it is being made now. With it, it was made elsewhere, and counts only if it is the later one. */
export type NewChange = Target & Omit<Mark, 'at'> & { field: string; by: Origin; at?: number }

/** The time for a change made now. It is later than the one that it replaces, even if the clock went back. */
export const after = (before: number | undefined, now: number): number => Math.max(now, (before ?? 0) + 1)

const textOf = (value: unknown): string =>
  value === undefined || value === null || value === false ? '' : stringify(value, { sortKeys: true })

/** Whether two values mean the same. Absent, `null` and `false` do. */
export const isSameValue = (a: unknown, b: unknown): boolean =>
  typeof a === 'boolean' ? a === !!b : textOf(a) === textOf(b)

/**
 * The one merge rule, which gives the same result in any order. A choice beats what is automatic, then the later
 * change wins, and at equal times the value that says more.
 */
export function supersedes(theirs: Mark, ours: Mark | undefined): boolean {
  if (!ours) return true
  if ((theirs.how === 'automatic') !== (ours.how === 'automatic')) return ours.how === 'automatic'
  if (theirs.at !== ours.at) return theirs.at > ours.at
  const [a, b] = [textOf(ours.value), textOf(theirs.value)]
  return b.length > a.length || (b.length === a.length && b > a)
}

/** Undo is on offer for a little less than this. Nothing that it could not take back happens sooner. */
export const UNDO_MS = 15_000
