import type { HTMLAttributes } from 'svelte/elements'
import { canPlace, type Entry } from '../../app/catalog/ordering.ts'
import { moveFeed, type FeedActionParts } from '../../app/reading/feed-actions.ts'
import { place } from '../../app/subscriptions/arranging.ts'

type Where = 'into' | 'before' | 'after'

/** Dragging in the sidebar: a feed into a folder, and a feed or folder between others of its kind. */
export class Dragging {
  readonly #parts: FeedActionParts & { try(action: Promise<unknown>): void }
  #dragged?: Entry
  #target: { entry: Entry; where: Where } | undefined = $state.raw()

  constructor(parts: FeedActionParts & { try(action: Promise<unknown>): void }) {
    this.#parts = parts
  }

  /** The attributes of an entry's line. */
  of(entry: Entry): HTMLAttributes<HTMLElement> {
    const over = (event: DragEvent): void => {
      const where = this.#where(entry, event)
      if (where) event.preventDefault()
      if (entry !== this.#target?.entry || where !== this.#target.where)
        this.#target = where && { entry, where }
    }
    return {
      'data-target': this.#target?.entry === entry ? this.#target.where : undefined,
      ondragstart: () => (this.#dragged = entry),
      ondragend: () => (this.#dragged = this.#target = undefined),
      ondragenter: over,
      ondragover: over,
      ondragleave: () => (this.#target = undefined),
      ondrop: (event) => this.#drop(entry, event),
    }
  }

  #where(entry: Entry, { currentTarget, clientY }: DragEvent): Where | undefined {
    if (typeof this.#dragged === 'number' && typeof entry === 'string') return 'into'
    if (this.#dragged === undefined || !canPlace(this.#parts.catalog.tree, this.#dragged, entry))
      return undefined
    const { top, height } = (currentTarget as HTMLElement).getBoundingClientRect()
    return clientY > top + height / 2 ? 'after' : 'before'
  }

  #drop(entry: Entry, event: DragEvent): void {
    const [dragged, where] = [this.#dragged!, this.#where(entry, event)]
    this.#dragged = this.#target = undefined
    if (!where) return
    event.preventDefault()
    this.#parts.try(
      where === 'into'
        ? moveFeed(this.#parts, dragged as number, JSON.parse(entry as string))
        : place(this.#parts, dragged, entry, where === 'after'),
    )
  }
}
