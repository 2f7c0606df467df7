/** What has arrived during one visit to a view, and has not been in sight. */
export class Unseen {
  readonly ids = new Set<number>()
  /** Articles from this id on have not been looked for yet. */
  nextId: number
  readonly #firstArrival: number

  constructor(nextId: number) {
    this.nextId = this.#firstArrival = nextId
  }

  add(arrivals: number[], nextId: number): void {
    for (const id of arrivals) if (id >= this.nextId && id < nextId) this.ids.add(id)
    this.nextId = Math.max(this.nextId, nextId)
  }

  see(ids: number[]): void {
    for (const id of ids) this.ids.delete(id)
  }

  /** Arrivals that head the list are seen as one, however many they are, as on opening it. */
  seeTop(list: number[]): void {
    const end = list.findIndex((id) => id < this.#firstArrival)
    if (end < 0) this.ids.clear()
    else this.see(list.slice(0, end))
  }
}
