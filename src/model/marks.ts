import type { Fingerprint, Flag } from './article.ts'
import { supersedes, type Mark } from './change.ts'

export const FLAGS: readonly Flag[] = ['read', 'starred', 'hidden']

/** The time of a last change: positive if it set the mark, negative if it cleared it. */
export type Stamp = number

export type TagStamp = [name: string, stamp: Stamp]

/** All marks of one article, as backups, tombstones and other devices have them. */
export interface ArticleMarks extends Partial<Record<Flag, Stamp>> {
  tags?: TagStamp[]
  position?: [seconds: number, at: number]
  /** Any other, such as `highlight:ID`. A field that a later version adds passes through unharmed. */
  fields?: Record<string, [value: unknown, at: number]>
  how?: Record<string, NonNullable<Mark['how']>>
}

/** An item that a feed has listed at some time. Without its article it is a tombstone, and holds the marks itself. */
export interface SeenItem extends Fingerprint, ArticleMarks {
  /** 0 for a tombstone. */
  article: number
  /** The latest whole reply did not list it. */
  gone?: boolean
  /** Retention did not remove it, so the article is welcome when it comes. */
  returns?: boolean
}

export const isFlag = (field: string): field is Flag =>
  field === 'read' || field === 'starred' || field === 'hidden'

export const tagField = (name: string): string => `tag:${name}`

export const tagIn = (field: string): string | undefined =>
  field.startsWith('tag:') ? field.slice('tag:'.length) : undefined

/** An article with one of these marks is the person's to keep: neither retention nor unsubscribing deletes it. */
export const isKeeping = (field: string): boolean => /^(starred$|queued$|tag:|highlight:|note:)/.test(field)

export const isAnnotation = (field: string): boolean => /^(highlight|note):/.test(field)

export const isQueuing = (field: string): boolean => field === 'queued'

export const stampOf = ({ value, at }: Mark): Stamp => (value ? at : -at)

/** Up to format 2, a rule's mark had this in place of a time. */
export const OLD_RULE_STAMP = 1

export function marksIn(marks: ArticleMarks): [field: string, mark: Mark][] {
  const found: [string, Mark][] = []
  const add = (field: string, value: unknown, at: number): number =>
    found.push([field, { value, at, how: at === OLD_RULE_STAMP ? 'automatic' : marks.how?.[field] }])
  for (const flag of FLAGS) if (marks[flag]) add(flag, marks[flag] > 0, Math.abs(marks[flag]))
  for (const [name, stamp] of marks.tags ?? []) if (stamp) add(tagField(name), stamp > 0, Math.abs(stamp))
  if (marks.position) add('position', ...marks.position)
  for (const field in marks.fields) add(field, ...marks.fields[field]!)
  return found
}

export function packMarks(all: Iterable<[field: string, mark: Mark]>): ArticleMarks {
  const marks: ArticleMarks = {}
  for (const [field, mark] of all) {
    const tag = tagIn(field)
    if (isFlag(field)) marks[field] = stampOf(mark)
    else if (tag !== undefined) (marks.tags ??= []).push([tag, stampOf(mark)])
    else if (field === 'position') marks.position = [mark.value as number, mark.at]
    else (marks.fields ??= {})[field] = [mark.value, mark.at]
    if (mark.how) (marks.how ??= {})[field] = mark.how
  }
  return marks
}

export function mergeMarks(ours: ArticleMarks, theirs: ArticleMarks): ArticleMarks {
  const merged = new Map(marksIn(ours))
  for (const [field, mark] of marksIn(theirs))
    if (supersedes(mark, merged.get(field))) merged.set(field, mark)
  return packMarks(merged)
}

/** When the person last chose to keep it; 0 if it is not kept. */
export const keptAtOf = (marks: ArticleMarks): number =>
  marksIn(marks).reduce(
    (last, [field, { value, at }]) => (value && isKeeping(field) ? Math.max(last, at) : last),
    0,
  )

export function fingerprintIn(item: Fingerprint): Fingerprint {
  const { id, url, title, html, rest, published, stem, anonymous, relayed } = item
  return { id, url, title, html, rest, published, stem, anonymous, relayed }
}
