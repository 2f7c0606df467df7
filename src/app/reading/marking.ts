import type { Flag, ListRow } from '../../library/index.ts'
import type { SiftRequest } from '../../library/search/sift.ts'
import { count } from '../text/format.ts'
import type { WorkerClient } from '../platform/worker.ts'
import type { Catalog } from '../catalog/catalog.svelte.ts'
import type { ArticleList } from './list.svelte.ts'
import type { Notices } from '../shell/notices.svelte.ts'
import { inSteps } from './searching.ts'

export interface MarkingParts {
  worker: WorkerClient
  catalog: Catalog
  list: ArticleList
  notices: Notices
}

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

  async setHidden(id: number, value: boolean): Promise<void> {
    const { worker, notices } = this.#parts
    const ids = await worker.call('library/mark', { ids: [id], flag: 'hidden', value })
    notices.offerUndo(value ? 'Hidden.' : 'No longer hidden.', () =>
      worker.call('library/mark', { ids, flag: 'hidden', value: !value, exactly: true }),
    )
  }

  async scrolledPast(ids: number[]): Promise<void> {
    const { catalog, worker, list } = this.#parts
    const unread = ids.filter((id) => !list.rows.get(id)?.read)
    if (catalog.settings.markOnScroll && unread.length > 0)
      await worker.call('library/mark', { ids: unread, flag: 'read', value: true })
  }

  /** Marks the open view read, or only what is older than an article. Later arrivals are left alone. */
  markView(olderThan?: ListRow): Promise<void> {
    const marking = this.#markView(olderThan)
    this.settled = marking.catch(() => {})
    return marking
  }

  async #markView(olderThan?: ListRow): Promise<void> {
    const { list, worker, notices } = this.#parts
    await list.opened
    if (!list.view) return
    const before = olderThan && { time: olderThan.time, id: olderThan.id }
    const { view, seenUpTo: horizon, unseen: except } = list
    if (view.kind === 'search') await this.#findAll({ view, before })
    const ids = await worker.call('library/markView', { view, horizon, except, before })
    if (ids.length === 0) return notices.show({ topic: 'reading', text: 'Nothing here was unread.' })
    notices.offerUndo(`Marked ${count(ids.length, 'article')} as read.`, () =>
      worker.call('library/mark', { ids, flag: 'read', value: false, exactly: true }),
    )
  }

  /** A slow search would otherwise hold the library for as long as marking its results takes. */
  async #findAll(request: Omit<SiftRequest, 'pace'>): Promise<void> {
    const { worker, notices } = this.#parts
    const notice = { topic: 'reading', text: 'Finding all the results to mark…', lasting: true }
    await inSteps((pace) => worker.call('library/siftUnread', { ...request, pace }), {
      wanted: () => true,
      found: () => notices.shown.includes(notice) || notices.show(notice),
    }).finally(() => notices.dismiss(notice))
  }
}
