const NARROWEST_CARD = 172
const ROOMY_CARD = 220

/** Cards are narrow only where that gives a second or a third column. */
export const columnsFor = (width: number): number =>
  Math.floor(Math.max(1, Math.min(3, width / NARROWEST_CARD), width / ROOMY_CARD))

/**
 * How a list's articles fall into the lines that scroll. The first line may be short: articles that
 * are added above then leave every later one in its column.
 */
export class Grid {
  readonly columns: number
  /** Cells by which the first line is short. */
  readonly #missing: number

  constructor(columns: number, addedAbove = 0) {
    this.columns = columns
    this.#missing = (columns - (addedAbove % columns)) % columns
  }

  lineOf(index: number): number {
    return Math.floor((index + this.#missing) / this.columns)
  }

  /** The index of a line's first article. */
  startOf(line: number): number {
    return Math.max(0, line * this.columns - this.#missing)
  }

  /** Each line's first article. */
  heads(ids: number[]): number[] {
    return this.columns === 1 ? ids : ids.filter((_, index) => index === this.startOf(this.lineOf(index)))
  }
}

/** The same for a grouped list of cards, in which each group begins a line. */
export class GroupedGrid {
  readonly #starts: number[] = []
  readonly #lines: number[] = []

  constructor(columns: number, groups: unknown[]) {
    groups.forEach((group, index) => {
      if (index === 0 || group !== groups[index - 1] || index - this.#starts.at(-1)! === columns)
        this.#starts.push(index)
      this.#lines.push(this.#starts.length - 1)
    })
  }

  lineOf(index: number): number {
    return this.#lines[index] ?? 0
  }

  startOf(line: number): number {
    return this.#starts[line] ?? this.#lines.length
  }

  heads(ids: number[]): number[] {
    return this.#starts.map((index) => ids[index]!)
  }
}
