import { parse, stringify } from '../../json/index.ts'
import { HEAD, type Head, type Kind } from './kinds.ts'
import { toAscii } from './ascii.ts'
import type { Store, Writes } from './store.ts'

interface Table<T> {
  /** In order of last use. */
  values: Map<number, T>
  /** `values` holds every record of the kind. */
  whole: boolean
  /** Looked for, and not there. */
  absent: Set<number>
  dirty: Set<number>
}

export interface DamagedRecord {
  kind: Kind<unknown>
  id: number
  /** What was found under its key. */
  text: string
}

// Padding puts new records after old ones, which spares the browser's database much rewriting.
export const keyOf = (kind: Kind<never>, id: number): string =>
  kind.single ? kind.name : `${kind.name}:${String(id).padStart(7, '0')}`

/**
 * Parsed records, cached between transactions. Callers change a value in place and `put` it; if the
 * transaction then fails, `forget` drops everything, so memory never runs ahead of the disk.
 */
export class Records {
  head = emptyHead()
  /** Damaged records met in this transaction. They read as absent. */
  damaged: DamagedRecord[] = []
  /** The stamp that this transaction will leave, for a record that wants to name it. */
  nextStamp = newStamp()
  /** When this transaction began: everything that it writes carries the one time. */
  now = 0
  /** A new object for each transaction, to hang things on that last only as long. */
  transaction = {}
  readonly store: Store
  readonly #tables = new Map<Kind<never>, Table<unknown>>()
  #headText: unknown = null

  constructor(store: Store) {
    this.store = store
  }

  /** Drops from memory whatever another tab has written since the last transaction. */
  async begin(now: number, opening = this.store.read([HEAD.name])): Promise<void> {
    this.now = now
    this.transaction = {}
    const [text] = await opening
    if (text === this.#headText) return
    const head = this.#decode(HEAD, 0, text)
    for (const kind of this.#tables.keys()) {
      if (!head || head.stamps[kind.name] !== this.head.stamps[kind.name]) this.#tables.delete(kind)
    }
    this.head = head ?? emptyHead()
    this.#headText = text
  }

  async get<T>(kind: Kind<T>, id = 0): Promise<T | undefined> {
    return (await this.load(kind, [id])).get(id)
  }

  /** Gives a map that holds at least those of `ids` that exist. */
  async load<T>(kind: Kind<T>, ids: Iterable<number>): Promise<ReadonlyMap<number, T>> {
    const { values, whole, absent, dirty } = this.#table(kind)
    if (whole) return values
    const missing: number[] = []
    for (const id of new Set(ids)) {
      const value = values.get(id)
      if (values.delete(id)) values.set(id, value as T)
      else if (!dirty.has(id) && !absent.has(id)) missing.push(id)
    }
    if (missing.length > 0) {
      const texts = await this.store.read(missing.map((id) => keyOf(kind, id)))
      missing.forEach((id, i) => this.#admit(kind, id, texts[i]))
    }
    return values
  }

  /** The same map comes back until another tab changes a record of this kind. */
  async all<T>(kind: Kind<T>): Promise<ReadonlyMap<number, T>> {
    const table = this.#table(kind)
    if (!table.whole) {
      for (const [key, text] of await this.store.scan(`${kind.name}:`)) {
        this.#admit(kind, Number(key.slice(kind.name.length + 1)), text)
      }
      table.whole = true
    }
    return table.values
  }

  put<T>(kind: Kind<T>, id: number, value: T): void {
    const table = this.#table(kind)
    table.values.set(id, value)
    table.absent.delete(id)
    table.dirty.add(id)
  }

  delete<T>(kind: Kind<T>, id: number): void {
    const table = this.#table(kind)
    table.values.delete(id)
    table.dirty.add(id)
  }

  /** The head is otherwise written only along with other records. */
  saveHead(): void {
    this.put(HEAD, 0, this.head)
  }

  /** Ids put or deleted in this transaction. */
  changed<T>(kind: Kind<T>): ReadonlySet<number> {
    return this.#table(kind).dirty
  }

  get hasChanges(): boolean {
    return [...this.#tables.values()].some(({ dirty }) => dirty.size > 0)
  }

  /** Resolves to false, with nothing written, when another tab got there first. Under a lock none can. */
  async commit(locked: boolean): Promise<boolean> {
    const writes: Writes = new Map()
    for (const [kind, { values, dirty }] of this.#tables) {
      if (dirty.size > 0) this.head.stamps[kind.name] = this.nextStamp
      for (const id of dirty)
        writes.set(keyOf(kind, id), values.has(id) ? encode(kind, values.get(id)) : undefined)
      dirty.clear()
    }
    if (writes.size > 0) {
      this.head.stamp = this.nextStamp
      this.nextStamp = newStamp()
      const headText = stringify(this.head)
      writes.set(HEAD.name, headText)
      if (!(await this.store.write(writes, locked ? undefined : { key: HEAD.name, value: this.#headText })))
        return false
      this.#headText = headText
    }
    this.trim()
    return true
  }

  forget(): void {
    this.#tables.clear()
    this.#headText = null
    this.damaged = []
  }

  #table<T>(kind: Kind<T>): Table<T> {
    let table = this.#tables.get(kind)
    if (!table)
      this.#tables.set(
        kind,
        (table = { values: new Map(), whole: false, absent: new Set(), dirty: new Set() }),
      )
    return table as Table<T>
  }

  #admit<T>(kind: Kind<T>, id: number, text: unknown): void {
    const { values, absent, dirty } = this.#table(kind)
    if (values.has(id) || dirty.has(id)) return
    if (text === undefined) return void absent.add(id)
    const value = this.#decode(kind, id, text)
    if (value === undefined) dirty.add(id)
    else values.set(id, value)
  }

  #decode<T>(kind: Kind<T>, id: number, text: unknown): T | undefined {
    if (text === undefined) return undefined
    const result = typeof text === 'string' ? parse(text) : undefined
    try {
      if (result?.ok && kind.isValid(result.value as T)) return result.value as T
    } catch {
      // A check that throws has met a value of the wrong shape.
    }
    this.damaged.push({ kind, id, text: typeof text === 'string' ? text : stringify(text) })
    return undefined
  }

  /** Lets go of the records used longest ago. Long reads call it as they go, to bound memory. */
  trim(): void {
    for (const [kind, table] of this.#tables) {
      for (const id of table.values.keys()) {
        if (table.values.size <= kind.cached) break
        if (table.dirty.has(id)) continue
        table.values.delete(id)
        table.whole = false
      }
    }
  }
}

function encode(kind: Kind<never>, value: unknown): string {
  return kind.ascii ? toAscii(stringify(value)) : stringify(value)
}

function newStamp(): string {
  return Math.random().toString(36).slice(2)
}

function emptyHead(): Head {
  return { stamp: '', stamps: {}, nextArticle: 1, nextFeed: 1 }
}
