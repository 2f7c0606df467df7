/** What has arrived during one visit to a view, and has not been in sight. */
export class Unseen {
  readonly ids = new Set<number>()
  /** Articles from this id on have not been looked for yet. */
  horizon: number
  readonly #firstArrival: number

  constructor(horizon: number) {
    this.horizon = this.#firstArrival = horizon
  }

  add(arrivals: number[], horizon: number): void {
    for (const id of arrivals) if (id >= this.horizon && id < horizon) this.ids.add(id)
    this.horizon = Math.max(this.horizon, horizon)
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
