/** Which articles share a link, by its hash. 0 is a link that proves nothing. */
export class Links {
  /** For each article that shares its link, the ids of all that have it. */
  readonly shared = new Map<number, number[]>()
  readonly #firstWith = new Map<number, number>()

  articlesWith(link: number): readonly number[] {
    const first = this.#firstWith.get(link)
    return first === undefined ? [] : (this.shared.get(first) ?? [first])
  }

  add(id: number, link: number): void {
    if (link === 0) return
    const first = this.#firstWith.get(link)
    if (first === undefined) {
      this.#firstWith.set(link, id)
      return
    }
    const group = this.shared.get(first) ?? [first]
    group.push(id)
    this.shared.set(first, group).set(id, group)
  }

  remove(id: number, link: number): void {
    const group = this.shared.get(id)
    if (!group) {
      this.#firstWith.delete(link)
      return
    }
    group.splice(group.indexOf(id), 1)
    this.shared.delete(id)
    this.#firstWith.set(link, group[0]!)
    if (group.length === 1) this.shared.delete(group[0]!)
  }
}
