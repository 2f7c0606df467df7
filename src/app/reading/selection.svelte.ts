import { SvelteSet } from 'svelte/reactivity'

/** The rows that the person has picked, to act on together. */
export class Selection {
  readonly ids = new SvelteSet<number>()
  #anchor?: number

  get active(): boolean {
    return this.ids.size > 0
  }

  toggle(id: number): void {
    if (!this.ids.delete(id)) this.ids.add(id)
    this.#anchor = id
  }

  /** Adds the rows between this one and the one picked last, or else the open one. */
  extendTo(id: number, listed: number[], open?: number): void {
    const to = listed.indexOf(id)
    const from = listed.indexOf((this.active ? this.#anchor : open) ?? id)
    this.add(from < 0 ? [id] : listed.slice(Math.min(from, to), Math.max(from, to) + 1))
    this.#anchor = id
  }

  add(ids: number[]): void {
    for (const id of ids) this.ids.add(id)
  }

  clear(): void {
    this.ids.clear()
  }
}
