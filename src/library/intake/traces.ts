// What stays of an article that has been deleted: its fingerprint, with the marks that a merge still needs.
import { FLAGS, type Marks, type Position } from '../reading/marks.ts'
import type { Flag } from '../model.ts'
import type { Known, TagMark } from '../storage/kinds.ts'
import { later } from '../time/stamps.ts'

/** An article's marks apart from any library. Each flag is a stamp. */
export type LooseMarks = Partial<Record<Flag, number>> & { position?: Position; tags?: TagMark[] }

export function looseMarks(marks: Marks, id: number): LooseMarks {
  const tags = marks.tagMarks(id)
  const loose: LooseMarks = { position: marks.position(id), tags: tags.length > 0 ? [...tags] : undefined }
  for (const flag of FLAGS) loose[flag] = marks.stamp(id, flag) || undefined
  return loose
}

export const keptAtOf = ({ starred = 0, tags = [] }: LooseMarks): number =>
  Math.max(0, starred, ...tags.map(([, stamp]) => stamp))

/** Of each mark, the later. */
export function mergeMarks(marks: Marks, id: number, theirs: LooseMarks): void {
  for (const flag of FLAGS) {
    const stamp = later(marks.stamp(id, flag), theirs[flag])
    if (stamp !== marks.stamp(id, flag)) marks.setStamp(id, flag, stamp)
  }
  for (const [name, stamp] of theirs.tags ?? []) {
    if (later(marks.tagStamp(id, name), stamp) !== marks.tagStamp(id, name))
      marks.setTagStamp(id, name, stamp)
  }
  if (theirs.position && theirs.position[1] > (marks.position(id)?.[1] ?? 0))
    marks.setPosition(id, theirs.position)
}

export function mergeIntoTrace(trace: Known, theirs: LooseMarks): void {
  for (const flag of FLAGS) trace[flag] = later(trace[flag], theirs[flag]) || undefined
  const tags = new Map(trace.tags)
  for (const [name, stamp] of theirs.tags ?? []) tags.set(name, later(tags.get(name), stamp))
  trace.tags = tags.size > 0 ? [...tags] : undefined
}

/** Turns an article's entry into its trace. `returns` is for one that is deleted with its feed. */
export function leaveTrace(marks: Marks, entry: Known, returns?: true): void {
  mergeIntoTrace(entry, looseMarks(marks, entry.article))
  Object.assign(entry, { article: 0, returns })
}

/** Gives a trace its new article, and that article the trace's marks. */
export function takeUpTrace(marks: Marks, trace: Known, article: number): void {
  mergeMarks(marks, article, trace)
  for (const name of [...FLAGS, 'tags', 'returns'] as const) delete trace[name]
  trace.article = article
}
