import type { Flag } from '../model.ts'
import { LEDGER_PAGE, MARKS, type MarkPage, type TagMark } from '../storage/kinds.ts'
import type { Records } from '../storage/records.ts'
import { after } from '../time/stamps.ts'

export const FLAGS: readonly Flag[] = ['read', 'starred', 'hidden']

export type Position = [seconds: number, changedAt: number]

export type MarkChange = { id: number; what: Flag | 'position' } | { id: number; what: 'tag'; tag: string }

/** The stamps of one page of the ledger, by slot. A column ends at its last mark. */
type Columns = Record<Flag, readonly number[]>

const opened = new WeakMap<object, Marks>()
const NONE: readonly TagMark[] = []
const UNMARKED: Columns = { read: [], starred: [], hidden: [] }

/** Read, starred, hidden, tags and playing position, kept apart from the articles so that an edit cannot touch them. */
export class Marks {
  /** What this transaction changed, in order. */
  readonly journal: MarkChange[] = []
  readonly #records: Records
  readonly #pages: (MarkPage | undefined)[] = []

  /** All the work of one transaction is given the same object. */
  static async open(records: Records): Promise<Marks> {
    const pages = await records.all(MARKS)
    let marks = opened.get(records.transaction)
    if (!marks) opened.set(records.transaction, (marks = new Marks(records, pages)))
    return marks
  }

  private constructor(records: Records, pages: ReadonlyMap<number, MarkPage>) {
    this.#records = records
    for (const [number, page] of pages) this.#pages[number] = page
  }

  /** The time of the last change: positive when set, negative when cleared, 0 if never touched. */
  stamp(id: number, flag: Flag): number {
    const page = this.#pages[Math.floor(id / LEDGER_PAGE)]
    if (!page) return 0
    // Named fields and a bounds check keep this fast; a view may ask it of every article.
    const column = flag === 'read' ? page.read : flag === 'starred' ? page.starred : page.hidden
    return id % LEDGER_PAGE < column.length ? column[id % LEDGER_PAGE]! : 0
  }

  /** Of the page that holds this article. */
  columns(id: number): Columns {
    return this.#pages[Math.floor(id / LEDGER_PAGE)] ?? UNMARKED
  }

  has(id: number, flag: Flag): boolean {
    return this.stamp(id, flag) > 0
  }

  /** Tells whether anything changed. The new mark is later than the old even if the clock went back. */
  set(id: number, flag: Flag, value: boolean, now: number): boolean {
    const before = this.stamp(id, flag)
    if (before > 0 === value) return false
    const time = after(before, now)
    this.setStamp(id, flag, value ? time : -time)
    return true
  }

  setStamp(id: number, flag: Flag, stamp: number): void {
    const column = this.#edit(id)[flag]
    while (column.length < id % LEDGER_PAGE) column.push(0)
    column[id % LEDGER_PAGE] = stamp
    this.journal.push({ id, what: flag })
  }

  /** The tags that an article has or once had. */
  tagMarks(id: number): readonly TagMark[] {
    return this.#pages[Math.floor(id / LEDGER_PAGE)]?.tags?.[id % LEDGER_PAGE] ?? NONE
  }

  tags(id: number): string[] {
    return this.tagMarks(id).flatMap(([name, stamp]) => (stamp > 0 ? name : []))
  }

  tagStamp(id: number, tag: string): number {
    return this.tagMarks(id).find(([name]) => name === tag)?.[1] ?? 0
  }

  /** Tells whether anything changed. */
  setTag(id: number, tag: string, value: boolean, now: number): boolean {
    const before = this.tagStamp(id, tag)
    if (before > 0 === value) return false
    this.setTagStamp(id, tag, after(before, now) * (value ? 1 : -1))
    return true
  }

  setTagStamp(id: number, tag: string, stamp: number): void {
    const others = this.tagMarks(id).filter(([name]) => name !== tag)
    const tags = (this.#edit(id).tags ??= {})
    tags[id % LEDGER_PAGE] = [...others, [tag, stamp] as TagMark].sort(([a], [b]) => (a < b ? -1 : 1))
    this.journal.push({ id, what: 'tag', tag })
  }

  /** The articles that have a tag, or once had one. */
  tagged(): number[] {
    return this.#pages.flatMap((page, number) =>
      Object.keys(page?.tags ?? {}).map((slot) => number * LEDGER_PAGE + Number(slot)),
    )
  }

  /** When the person last chose to keep it, by a star or a tag; 0 if it is not kept. */
  keptAt(id: number): number {
    return this.tagMarks(id).reduce(
      (latest, [, stamp]) => Math.max(latest, stamp),
      Math.max(0, this.stamp(id, 'starred')),
    )
  }

  /** The last time that the person did anything with it. */
  usedAt(id: number): number {
    const stamps = [
      ...FLAGS.map((flag) => this.stamp(id, flag)),
      ...this.tagMarks(id).map(([, stamp]) => stamp),
    ]
    const again = this.#pages[Math.floor(id / LEDGER_PAGE)]?.opened?.[id % LEDGER_PAGE]
    return Math.max(...stamps.map(Math.abs), this.position(id)?.[1] ?? 0, again ?? 0)
  }

  setOpened(id: number, time: number): void {
    const times = (this.#edit(id).opened ??= {})
    times[id % LEDGER_PAGE] = time
  }

  position(id: number): Position | undefined {
    return this.#pages[Math.floor(id / LEDGER_PAGE)]?.position[id % LEDGER_PAGE]
  }

  setPosition(id: number, position: Position): void {
    this.#edit(id).position[id % LEDGER_PAGE] = position
    this.journal.push({ id, what: 'position' })
  }

  /** Gives every mark the time that `corrected` makes of its own. No mark changes otherwise. */
  retime(corrected: (time: number) => number): void {
    this.#pages.forEach((page, number) => {
      if (!page) return
      const signed = (stamp: number): number => {
        const time = corrected(Math.abs(stamp))
        if (time !== Math.abs(stamp)) this.#edit(number * LEDGER_PAGE)
        return Math.sign(stamp) * time
      }
      for (const flag of FLAGS) page[flag] = page[flag].map(signed)
      for (const pair of [...Object.values(page.position), ...Object.values(page.tags ?? {}).flat()])
        pair[1] = signed(pair[1])
      for (const [slot, time] of Object.entries(page.opened ?? {})) page.opened![Number(slot)] = signed(time)
    })
  }

  erase(id: number): void {
    if (this.usedAt(id) === 0) return
    const [page, slot] = [this.#edit(id), id % LEDGER_PAGE]
    for (const flag of FLAGS) if (slot < page[flag].length) page[flag][slot] = 0
    for (const bySlot of [page.position, page.tags, page.opened]) delete bySlot?.[slot]
  }

  #edit(id: number): MarkPage {
    const number = Math.floor(id / LEDGER_PAGE)
    const page = (this.#pages[number] ??= { read: [], starred: [], hidden: [], position: {} })
    this.#records.put(MARKS, number, page)
    return page
  }
}
