import { isSameValue } from '../../model/change.ts'
import type { Change, Target } from '../../model/index.ts'
import { LOG, TIMELINE_PAGE, type LogPage } from '../store/kinds.ts'
import type { Records } from '../store/records.ts'

const placeOf = ({ subject, id }: Target): [page: number, key: string] =>
  subject === 'article' ? [1 + Math.floor(id / TIMELINE_PAGE), String(id)] : [0, `${subject}:${id}`]

function targetAt(page: number, key: string): Target {
  if (page > 0) return { subject: 'article', id: Number(key) }
  const [subject, id] = [key.slice(0, key.indexOf(':')), key.slice(key.indexOf(':') + 1)]
  return { subject, id: subject === 'feed' ? Number(id) : id } as Target
}

/**
 * The changes that a feed server or other devices have yet to get. It has only the latest for each field, and only
 * until that is acknowledged, so it does not grow with time.
 */
export class ChangeLog {
  readonly #records: Records
  readonly #pages: ReadonlyMap<number, LogPage>

  static async open(records: Records): Promise<ChangeLog> {
    return new ChangeLog(records, await records.all(LOG))
  }

  private constructor(records: Records, pages: ReadonlyMap<number, LogPage>) {
    this.#records = records
    this.#pages = pages
  }

  /** How many articles and other things have changes. */
  get size(): number {
    return [...this.#pages.values()].reduce((sum, page) => sum + Object.keys(page).length, 0)
  }

  get hasChanged(): boolean {
    return this.#records.changed(LOG).size > 0
  }

  has(target: Target, field: string): boolean {
    const [number, key] = placeOf(target)
    return !!this.#pages.get(number)?.[key]?.[field]
  }

  of(target: Target): Change[] {
    const [number, key] = placeOf(target)
    const fields = Object.entries(this.#pages.get(number)?.[key] ?? {})
    return fields.map(([field, [value, at, by]]) => ({ ...target, field, value, at, by }))
  }

  all(): Change[] {
    return [...this.#pages].flatMap(([number, page]) =>
      Object.keys(page).flatMap((key) => this.of(targetAt(number, key))),
    )
  }

  add(change: Change): void {
    const [number, key] = placeOf(change)
    const page = this.#pages.get(number) ?? {}
    ;(page[key] ??= {})[change.field] = [change.value ?? null, change.at, change.by]
    this.#records.put(LOG, number, page)
  }

  /** A field that has changed again since stays. */
  acknowledge(changes: Iterable<Change>): void {
    for (const change of changes) {
      const [number, key] = placeOf(change)
      const page = this.#pages.get(number)
      const [value, at] = page?.[key]?.[change.field] ?? []
      if (!page || at !== change.at || !isSameValue(value, change.value)) continue
      delete page[key]![change.field]
      if (Object.keys(page[key]!).length === 0) delete page[key]
      this.#records.put(LOG, number, page)
    }
    for (const [number, page] of this.#pages)
      if (Object.keys(page).length === 0) this.#records.delete(LOG, number)
  }

  clear(): void {
    for (const number of [...this.#pages.keys()]) this.#records.delete(LOG, number)
  }
}
