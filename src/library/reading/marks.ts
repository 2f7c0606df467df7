import type { Flag } from '../model.ts'
import { LEDGER_PAGE, MARKS, type MarkPage } from '../storage/kinds.ts'
import type { Records } from '../storage/records.ts'

export const FLAGS: readonly Flag[] = ['read', 'starred', 'hidden']

/** The time of a mark that the app made by itself: any choice of the person's is later, and wins a merge. */
export const AUTOMATIC = 1

export type Position = [seconds: number, changedAt: number]

/** Read, starred, hidden and playing position, kept apart from the articles so that an edit cannot touch them. */
export class Marks {
  readonly #records: Records
  readonly #pages: (MarkPage | undefined)[] = []

  static async open(records: Records): Promise<Marks> {
    return new Marks(records, await records.all(MARKS))
  }

  private constructor(records: Records, pages: ReadonlyMap<number, MarkPage>) {
    this.#records = records
    for (const [number, page] of pages) this.#pages[number] = page
  }

  /** The time of the last change: positive when set, negative when cleared, 0 if never touched. */
  stamp(id: number, flag: Flag): number {
    const page = this.#pages[Math.floor(id / LEDGER_PAGE)]
    if (!page) return 0
    // Named fields and a bounds check keep this fast; it runs for every article in every count.
    const column = flag === 'read' ? page.read : flag === 'starred' ? page.starred : page.hidden
    return id % LEDGER_PAGE < column.length ? column[id % LEDGER_PAGE]! : 0
  }

  has(id: number, flag: Flag): boolean {
    return this.stamp(id, flag) > 0
  }

  /** Tells whether anything changed. The new mark is later than the old even if the clock went back. */
  set(id: number, flag: Flag, value: boolean, now: number): boolean {
    const before = this.stamp(id, flag)
    if (before > 0 === value) return false
    const time = Math.max(now, Math.abs(before) + 1)
    this.setStamp(id, flag, value ? time : -time)
    return true
  }

  setStamp(id: number, flag: Flag, stamp: number): void {
    const column = this.#edit(id)[flag]
    while (column.length < id % LEDGER_PAGE) column.push(0)
    column[id % LEDGER_PAGE] = stamp
  }

  position(id: number): Position | undefined {
    return this.#pages[Math.floor(id / LEDGER_PAGE)]?.position[id % LEDGER_PAGE]
  }

  setPosition(id: number, position: Position): void {
    this.#edit(id).position[id % LEDGER_PAGE] = position
  }

  erase(id: number): void {
    for (const flag of FLAGS) if (this.stamp(id, flag) !== 0) this.setStamp(id, flag, 0)
    if (this.position(id)) delete this.#edit(id).position[id % LEDGER_PAGE]
  }

  #edit(id: number): MarkPage {
    const number = Math.floor(id / LEDGER_PAGE)
    const page = (this.#pages[number] ??= { read: [], starred: [], hidden: [], position: {} })
    this.#records.put(MARKS, number, page)
    return page
  }
}
