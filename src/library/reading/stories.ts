/** Which articles share a link. A story is the hash of a link; 0 is a link that proves nothing. */
export class Stories {
  /** For each article that shares its link, the ids of all that have it. */
  readonly shared = new Map<number, number[]>()
  readonly #firstWith = new Map<number, number>()

  add(id: number, story: number): void {
    if (story === 0) return
    const first = this.#firstWith.get(story)
    if (first === undefined) {
      this.#firstWith.set(story, id)
      return
    }
    const group = this.shared.get(first) ?? [first]
    group.push(id)
    this.shared.set(first, group).set(id, group)
  }

  remove(id: number, story: number): void {
    const group = this.shared.get(id)
    if (!group) {
      this.#firstWith.delete(story)
      return
    }
    group.splice(group.indexOf(id), 1)
    this.shared.delete(id)
    this.#firstWith.set(story, group[0]!)
    if (group.length === 1) this.shared.delete(group[0]!)
  }
}
