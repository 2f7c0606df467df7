import type { ListRow } from './article.ts'

/** A W3C text quote selector: the words, and what stands before and after them. */
export interface Quote {
  exact: string
  prefix: string
  suffix: string
  /** How far into the text it stood, in characters. It gives the order, and decides between equal matches. */
  start: number
}

/** Where a mark is stored. A story also shows those of its duplicates. */
export interface Stored {
  id: number
  field: string
}

/**
 * One version of a note, under `note:TARGET:VERSION`. An edit removes the versions that it saw and adds its own, so
 * the edits of two devices never meet in one field.
 */
export interface Note extends Stored {
  text: string
}

/** Stored under `highlight:TARGET`. */
export interface Highlight extends Stored, Quote {
  target: string
  notes: Note[]
}

export interface Annotations {
  highlights: Highlight[]
  /** The story's own, and any whose highlight another device has deleted. */
  notes: Note[]
}

export interface AnnotatedRow extends Annotations {
  row: ListRow
}

/** The target of a story's own note. */
export const WHOLE_STORY = 'story'

const textOr = (value: unknown): string => (typeof value === 'string' ? value : '')

/** Reads the marks of some articles. A value of another shape, as from a later version, is passed over. */
export function annotationsIn(articles: [id: number, fields: Record<string, unknown>][]): Annotations {
  const marks = articles
    .flatMap(([id, fields]) => Object.entries(fields).map(([field, value]) => ({ id, field, value })))
    .sort((a, b) => (a.field < b.field ? -1 : 1))
  const highlights = new Map<string, Highlight>()
  for (const { id, field, value: stored } of marks) {
    const value: Partial<Record<keyof Quote, unknown>> = Object(stored)
    if (!field.startsWith('highlight:') || !textOr(value.exact).trim()) continue
    const target = field.slice('highlight:'.length)
    const [exact, prefix, suffix] = [textOr(value.exact), textOr(value.prefix), textOr(value.suffix)]
    const start = Number.isFinite(value.start) ? (value.start as number) : 0
    highlights.set(target, { id, field, target, exact, prefix, suffix, start, notes: [] })
  }
  const notes: Note[] = []
  for (const { id, field, value } of marks) {
    if (!field.startsWith('note:') || !textOr(value).trim()) continue
    const target = field.slice('note:'.length, field.lastIndexOf(':'))
    ;(highlights.get(target)?.notes ?? notes).push({ id, field, text: value as string })
  }
  return { highlights: [...highlights.values()].sort((a, b) => a.start - b.start), notes }
}
