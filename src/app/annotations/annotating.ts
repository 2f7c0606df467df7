import { cleanLink } from '../../article/strings/clean-link.ts'
import type { ListRow } from '../../library/index.ts'
import { WHOLE_STORY } from '../../model/annotations.ts'
import type { AnnotatedRow, Annotations, Highlight, Note, Quote, Stored } from '../../model/annotations.ts'
import { follow } from '../platform/follow.ts'
import type { WorkerClient } from '../platform/worker.ts'
import { headlineOf } from '../reading/titles.ts'
import type { Notices } from '../shell/notices.svelte.ts'
import { undoable } from '../shell/undo.ts'
import { t } from '../text/messages.ts'

export interface AnnotationParts {
  worker: WorkerClient
  notices: Notices
}

/** What a note is written on: a highlight, words that are about to become one, or else the story. */
export interface NoteSubject {
  id: number
  quote?: Quote | Highlight
  /** The versions that the person sees, which the new one replaces. */
  notes: Note[]
}

type Edit = Stored & { value: unknown }

/** Sorts by time, and no two devices make the same. */
const newId = (): string =>
  Date.now().toString(36) + crypto.getRandomValues(new Uint32Array(1))[0]!.toString(36)

const removal = ({ id, field }: Stored): Edit => ({ id, field, value: null })

const highlighting = (id: number, target: string, { exact, prefix, suffix, start }: Quote): Edit => ({
  id,
  field: `highlight:${target}`,
  value: { type: 'TextQuoteSelector', exact, prefix, suffix, start },
})

const remove = (parts: AnnotationParts, marks: Stored[], notice: string): Promise<void> =>
  undoable(parts, async (step) => {
    await parts.worker.call('library/setFields', { edits: marks.map(removal), step })
    return notice
  })

export const isStored = (quote?: Quote | Highlight): quote is Highlight => !!quote && 'field' in quote

export const textOfNotes = (notes: Note[]): string => notes.map(({ text }) => text).join('\n\n')

export async function addHighlight({ worker }: AnnotationParts, id: number, quote: Quote): Promise<void> {
  await worker.call('library/setFields', { edits: [highlighting(id, newId(), quote)] })
}

export const deleteHighlight = (parts: AnnotationParts, highlight: Highlight): Promise<void> =>
  remove(parts, [highlight, ...highlight.notes], t('highlights.deleted'))

/** An empty text deletes the note. */
export async function saveNote(parts: AnnotationParts, subject: NoteSubject, typed: string): Promise<void> {
  const { quote, notes } = subject
  const text = typed.trim()
  if (!text && notes.length > 0) return remove(parts, notes, t('highlights.noteDeleted'))
  if (notes.length === 1 && notes[0]!.text === text) return
  const { id, target } = isStored(quote) ? quote : { id: subject.id, target: quote ? newId() : WHOLE_STORY }
  const edits = notes.map(removal)
  if (quote && !isStored(quote)) edits.push(highlighting(id, target, quote))
  if (text) edits.push({ id, field: `note:${target}:${newId()}`, value: text })
  await parts.worker.call('library/setFields', { edits })
}

export async function copyQuote({ notices }: AnnotationParts, row: ListRow, quote: string): Promise<void> {
  const names = new Set([row.author, headlineOf(row, 300).headline, row.feedTitle].filter(Boolean))
  const source = [...names].join(', ') + (row.url ? `\n${cleanLink(row.url)}` : '')
  // There is no clipboard on plain http, and a browser may refuse it anywhere.
  const copied = await navigator.clipboard?.writeText(t('highlights.quote', { quote, source })).then(
    () => true,
    () => false,
  )
  notices.show({ topic: 'reading', text: t(copied ? 'highlights.copied' : 'highlights.notCopied') })
}

export const followAnnotations = (
  parts: AnnotationParts,
  id: number,
  take: (annotations: Annotations) => void,
): (() => void) => follow(parts, () => parts.worker.call('library/annotations', { id }), take)

export const followAnnotated = (parts: AnnotationParts, take: (all: AnnotatedRow[]) => void): (() => void) =>
  follow(parts, () => parts.worker.call('library/annotated'), take)
