import type { Flag, Mark, Stamp, TagStamp } from '../../model/index.ts'
import { FLAGS, isFlag, isKeeping, OLD_RULE_STAMP, stampOf, tagField, tagIn } from '../../model/marks.ts'
import { MARKS, TIMELINE_PAGE, type MarkPage } from '../store/kinds.ts'
import type { Records } from '../store/records.ts'

/** The stamps of one page of the timeline, by slot. A column ends at its last mark. */
type Columns = Record<Flag, readonly Stamp[]>

const NONE: readonly TagStamp[] = []
const UNMARKED: Columns = { read: [], starred: [], hidden: [] }
/** Marks made in quick succession are each a millisecond later than the last. */
const SAME_INSTANT_MS = 1000

/** Every article's marks, apart from its text so that an edit cannot touch them. Only `applyChanges` sets one. */
export class Marks {
  readonly #records: Records
  readonly #pages: (MarkPage | undefined)[] = []

  constructor(records: Records, pages: ReadonlyMap<number, MarkPage>) {
    this.#records = records
    for (const [number, page] of pages) this.#pages[number] = page
  }

  /** 0 if it was never touched. */
  stamp(id: number, flag: Flag): Stamp {
    const page = this.#pageOf(id)
    if (!page) return 0
    // Named fields and a bounds check keep this fast; a view may ask it of every article.
    const column = flag === 'read' ? page.read : flag === 'starred' ? page.starred : page.hidden
    return id % TIMELINE_PAGE < column.length ? column[id % TIMELINE_PAGE]! : 0
  }

  /** Of the page that holds this article. */
  columns(id: number): Columns {
    return this.#pageOf(id) ?? UNMARKED
  }

  has(id: number, flag: Flag): boolean {
    return this.stamp(id, flag) > 0
  }

  /** The tags that an article has or once had. */
  tagStamps(id: number): readonly TagStamp[] {
    return this.#pageOf(id)?.tags?.[id % TIMELINE_PAGE] ?? NONE
  }

  tags(id: number): string[] {
    return this.tagStamps(id).flatMap(([name, stamp]) => (stamp > 0 ? name : []))
  }

  tagStamp(id: number, tag: string): Stamp {
    return this.tagStamps(id).find(([name]) => name === tag)?.[1] ?? 0
  }

  /** The articles that have, or once had, a mark of that sort. */
  articlesWith(sort: 'tags' | 'fields'): number[] {
    return this.#pages.flatMap((page, number) =>
      Object.keys(page?.[sort] ?? {}).map((slot) => number * TIMELINE_PAGE + Number(slot)),
    )
  }

  /** The values of the marks that are neither flags, tags nor the position. */
  fields(id: number): Record<string, unknown> {
    const all = Object.entries(this.#pageOf(id)?.fields?.[id % TIMELINE_PAGE] ?? {})
    return Object.fromEntries(all.flatMap(([field, [value]]) => (value === null ? [] : [[field, value]])))
  }

  /** Whether any of those that pass the test has a value. */
  hasField(id: number, test: (field: string) => boolean): boolean {
    const fields = this.#pageOf(id)?.fields?.[id % TIMELINE_PAGE]
    for (const field in fields) if (fields[field]![0] && test(field)) return true
    return false
  }

  get(id: number, field: string): Mark | undefined {
    const [page, slot, tag] = [this.#pageOf(id), id % TIMELINE_PAGE, tagIn(field)]
    if (!page) return undefined
    const stamp = isFlag(field) ? this.stamp(id, field) : tag === undefined ? 0 : this.tagStamp(id, tag)
    const pair = field === 'position' ? page.position[slot] : page.fields?.[slot]?.[field]
    if (!stamp && !pair) return undefined
    const [value, at] = pair ?? [stamp > 0, Math.abs(stamp)]
    return { value, at, how: at === OLD_RULE_STAMP ? 'automatic' : page.how?.[slot]?.[field] }
  }

  all(id: number): [field: string, mark: Mark][] {
    const page = this.#pageOf(id)
    if (!page) return []
    const tags = this.tagStamps(id).map(([name]) => tagField(name))
    const fields = [...FLAGS, ...tags, 'position', ...Object.keys(page.fields?.[id % TIMELINE_PAGE] ?? {})]
    return fields.flatMap((field): [string, Mark][] => {
      const mark = this.get(id, field)
      return mark ? [[field, mark]] : []
    })
  }

  put(id: number, field: string, mark: Mark): void {
    const [page, slot, tag] = [this.#edit(id), id % TIMELINE_PAGE, tagIn(field)]
    if (isFlag(field)) {
      while (page[field].length < slot) page[field].push(0)
      page[field][slot] = stampOf(mark)
    } else if (tag !== undefined) {
      const stamps = [
        ...this.tagStamps(id).filter(([name]) => name !== tag),
        [tag, stampOf(mark)] as TagStamp,
      ]
      ;(page.tags ??= {})[slot] = stamps.sort(([a], [b]) => (a < b ? -1 : 1))
    } else if (field === 'position') page.position[slot] = [mark.value as number, mark.at]
    else ((page.fields ??= {})[slot] ??= {})[field] = [mark.value ?? null, mark.at]
    if (mark.how) ((page.how ??= {})[slot] ??= {})[field] = mark.how
    else delete page.how?.[slot]?.[field]
  }

  /** Somebody has set or cleared it on purpose. */
  isChosen(id: number, field: string): boolean {
    const mark = this.get(id, field)
    return !!mark && mark.how !== 'automatic' && mark.how !== 'undone'
  }

  /** Whether it was changed while a view was open. A time in the future is from a clock that has since been put back. */
  changedSince(id: number, field: string, stamp: Stamp, since: number): boolean {
    const at = Math.abs(stamp)
    return (
      at >= since && at <= this.#records.now + SAME_INSTANT_MS && this.get(id, field)?.how !== 'automatic'
    )
  }

  /** When the person last chose to keep it; 0 if it is not kept. */
  keptAt(id: number): number {
    let last = Math.max(0, this.stamp(id, 'starred'))
    for (const [, stamp] of this.tagStamps(id)) last = Math.max(last, stamp)
    const fields = this.#pageOf(id)?.fields?.[id % TIMELINE_PAGE]
    for (const field in fields)
      if (isKeeping(field) && fields[field]![0]) last = Math.max(last, fields[field]![1])
    return last
  }

  /** The last time that the person did anything with it. */
  usedAt(id: number): number {
    const opened = this.#pageOf(id)?.opened?.[id % TIMELINE_PAGE] ?? 0
    return this.all(id).reduce(
      (last, [, { at, how }]) => (how === 'automatic' ? last : Math.max(last, at)),
      opened,
    )
  }

  setOpened(id: number, time: number): void {
    ;(this.#edit(id).opened ??= {})[id % TIMELINE_PAGE] = time
  }

  /** Gives every mark the time that `corrected` makes of its own. No mark changes otherwise. */
  retime(corrected: (time: number) => number): void {
    this.#pages.forEach((page, number) => {
      if (!page) return
      const signed = (stamp: number): number => {
        const time = corrected(Math.abs(stamp))
        if (time !== Math.abs(stamp)) this.#edit(number * TIMELINE_PAGE)
        return Math.sign(stamp) * time
      }
      for (const flag of FLAGS) page[flag] = page[flag].map(signed)
      const [tags, fields] = [Object.values(page.tags ?? {}), Object.values(page.fields ?? {})]
      for (const pair of [...Object.values(page.position), ...tags.flat(), ...fields.flatMap(Object.values)])
        pair[1] = signed(pair[1])
      for (const [slot, time] of Object.entries(page.opened ?? {})) page.opened![Number(slot)] = signed(time)
    })
  }

  erase(id: number): void {
    if (this.all(id).length === 0) return
    const [page, slot] = [this.#edit(id), id % TIMELINE_PAGE]
    for (const flag of FLAGS) if (slot < page[flag].length) page[flag][slot] = 0
    for (const bySlot of [page.position, page.tags, page.fields, page.how, page.opened]) delete bySlot?.[slot]
  }

  #pageOf(id: number): MarkPage | undefined {
    return this.#pages[Math.floor(id / TIMELINE_PAGE)]
  }

  #edit(id: number): MarkPage {
    const number = Math.floor(id / TIMELINE_PAGE)
    const page = (this.#pages[number] ??= { read: [], starred: [], hidden: [], position: {} })
    this.#records.put(MARKS, number, page)
    return page
  }
}
