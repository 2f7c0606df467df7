import type { Flag, ListCursor } from '../../library/index.ts'
import { t } from '../text/messages.ts'
import type { WorkerClient } from '../platform/worker.ts'
import type { Catalog } from '../catalog/catalog.svelte.ts'
import type { ArticleList } from './list.svelte.ts'
import type { Notices } from '../shell/notices.svelte.ts'
import { undoable } from '../shell/undo.ts'

export interface MarkingParts {
  worker: WorkerClient
  catalog: Catalog
  list: ArticleList
  notices: Notices
}

/** Finding all the results of a search may take longer than this. */
const SLOW_MS = 500

/** Marks show only once the worker has stored them, so what a person sees is never lost. */
export class Marking {
  /** Settles once the latest "Mark all" has offered its undo. */
  settled: Promise<unknown> = Promise.resolve()
  readonly #parts: MarkingParts

  constructor(parts: MarkingParts) {
    this.#parts = parts
  }

  async toggle(id: number | undefined, flag: Flag): Promise<void> {
    if (id) await this.#parts.worker.call('library/toggle', { id, flag })
  }

  setHidden(id: number, value: boolean): Promise<void> {
    return undoable(this.#parts, async (step) => {
      await this.#parts.worker.call('library/mark', { ids: [id], flag: 'hidden', value, step })
      return t(value ? 'marking.hidden' : 'marking.unhidden')
    })
  }

  async scrolledPast(ids: number[]): Promise<void> {
    const { catalog, worker, list } = this.#parts
    const unread = ids.filter((id) => !list.rows.get(id)?.read)
    if (catalog.settings.markOnScroll && unread.length > 0)
      await worker.call('library/mark', { ids: unread, flag: 'read', value: true })
  }

  /** Marks the open view read, or only what is older than an article. Later arrivals are left alone. */
  markView(olderThan?: ListCursor): Promise<void> {
    const marking = this.#markView(olderThan)
    this.settled = marking.catch(() => {})
    return marking
  }

  async #markView(olderThan?: ListCursor): Promise<void> {
    const { list, worker, notices } = this.#parts
    await list.opened
    if (!list.view) return
    const before = olderThan && { time: olderThan.time, id: olderThan.id }
    const { view, seenUpTo: nextId, unseen: except } = list
    const slow = setTimeout(
      () => notices.show({ topic: 'reading', text: t('marking.finding'), lasting: true }),
      SLOW_MS,
    )
    await undoable(this.#parts, async (step) => {
      const { length: count } = await worker
        .call('library/markView', { view, nextId, except, before, step })
        .finally(() => {
          clearTimeout(slow)
          notices.dismiss('reading')
        })
      return count > 0
        ? t('marking.markedRead', { count })
        : notices.show({ topic: 'reading', text: t('marking.noneHere') })
    })
  }
}
