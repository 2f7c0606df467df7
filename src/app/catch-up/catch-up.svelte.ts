/* eslint-disable svelte/prefer-svelte-reactivity -- the set of unread ids is large, and is replaced whole */
import { SvelteMap, SvelteSet } from 'svelte/reactivity'
import type { CatchUpPart } from '../../library/index.ts'
import { failureOf, type WorkerClient } from '../platform/worker.ts'
import { RowCache } from '../reading/rows.svelte.ts'
import type { Notices } from '../shell/notices.svelte.ts'
import { undoable } from '../shell/undo.ts'
import { t } from '../text/messages.ts'

export type Part = CatchUpPart

export interface CatchUpParts {
  worker: WorkerClient
  notices: Notices
  marking: { settled: Promise<unknown> }
}

export const KINDS = ['topic', 'favourite', 'seldom', 'busy'] as const

/** The stories that a part shows at first. A closed topic has only its lead. */
const HEADLINES = { topic: 1, favourite: 5, seldom: 3, busy: 3 }
const MORE_HEADLINES = 25
/** The parts that a section shows at first, and adds on request. */
const PARTS = 12

/** What Catch up shows. Like a list it is a snapshot: a story that is read stays, until its part is cleared. */
export class CatchUp {
  readonly href = '#/catch-up'
  parts: Part[] | undefined = $state.raw()
  error: string | undefined = $state()
  /** Unread articles that came after the snapshot. */
  arrived = $state(0)
  readonly rows: RowCache
  readonly #app: CatchUpParts
  #unread: ReadonlySet<number> = $state.raw(new Set())
  readonly #cleared = new SvelteSet<Part>()
  readonly #headlines = new SvelteMap<Part, number>()
  readonly #limits = new SvelteMap<Part['kind'], number>()
  #nextId = 0
  #loading?: Promise<void>

  /** Undo brings a cleared part back, by making its stories unread. */
  readonly #remaining = $derived.by(
    () => this.parts?.filter((part) => !this.#cleared.has(part) || this.unreadIn(part) > 0) ?? [],
  )
  readonly shown: Part[] = $derived(
    KINDS.flatMap((kind) => this.ofKind(kind).slice(0, this.#limits.get(kind) ?? PARTS)),
  )
  readonly ids: number[] = $derived(this.shown.flatMap((part) => this.storiesOf(part)))

  constructor(app: CatchUpParts) {
    this.#app = app
    this.rows = new RowCache(app.worker)
  }

  get total(): number {
    return this.parts?.reduce((sum, { ids }) => sum + ids.length, 0) ?? 0
  }

  get left(): number {
    return this.#unread.size
  }

  load(): Promise<void> {
    return (this.#loading ??= this.#load().finally(() => (this.#loading = undefined)))
  }

  async #load(): Promise<void> {
    try {
      const { parts, nextId } = await this.#app.worker.call('library/catchUp')
      const first = KINDS.flatMap((kind) => parts.filter((part) => part.kind === kind).slice(0, PARTS))
      await this.rows.want(first.flatMap((part) => this.storiesOf(part)))
      for (const state of [this.#cleared, this.#headlines, this.#limits]) state.clear()
      this.#unread = new Set(parts.flatMap(({ ids }) => ids))
      this.#nextId = nextId
      ;[this.parts, this.arrived, this.error] = [parts, 0, undefined]
    } catch (thrown) {
      this.error = failureOf(thrown).message
    }
  }

  /** Takes in marks and arrivals, whoever made them. */
  async update(): Promise<void> {
    await this.#loading
    const { parts } = this
    const { worker } = this.#app
    if (!parts) return
    const [unread, arrivals] = await Promise.all([
      worker.call('library/stillUnread', { ids: parts.flatMap(({ ids }) => ids) }),
      worker.call('library/arrivals', { view: { kind: 'unread' }, from: this.#nextId }),
      this.rows.invalidate(),
    ])
    if (parts !== this.parts) return
    this.#unread = new Set(unread)
    this.arrived = arrivals.length
  }

  ofKind(wanted: Part['kind']): Part[] {
    return this.#remaining.filter(({ kind }) => kind === wanted)
  }

  isUnread(id: number): boolean {
    return this.#unread.has(id)
  }

  unreadIn({ ids }: Pick<Part, 'ids'>): number {
    return ids.filter((id) => this.isUnread(id)).length
  }

  storiesOf(part: Part): number[] {
    return part.ids.slice(0, this.#headlines.get(part) ?? HEADLINES[part.kind])
  }

  /** The unread stories beyond those that a part shows. */
  restOf(part: Part): number[] {
    return part.ids.slice(this.storiesOf(part).length).filter((id) => this.isUnread(id))
  }

  isOpen(part: Part): boolean {
    return this.#headlines.has(part)
  }

  showMore(part: Part): void {
    this.#headlines.set(part, this.storiesOf(part).length + MORE_HEADLINES)
  }

  toggle(part: Part): void {
    if (!this.#headlines.delete(part)) this.showMore(part)
  }

  showMoreParts(kind: Part['kind']): void {
    this.#limits.set(kind, (this.#limits.get(kind) ?? PARTS) + PARTS)
  }

  async clear(parts: Part[]): Promise<void> {
    await this.markRead(parts.flatMap(({ ids }) => ids))
    for (const part of parts) this.#cleared.add(part)
  }

  markRead(wanted: number[]): Promise<void> {
    const ids = wanted.filter((id) => this.isUnread(id))
    if (ids.length === 0) return Promise.resolve()
    const marking = undoable(this.#app, async (step) => {
      await this.#app.worker.call('library/mark', { ids, flag: 'read', value: true, step })
      return t('marking.markedRead', { count: ids.length })
    }).then(() => this.update())
    this.#app.marking.settled = marking.catch(() => {})
    return marking
  }
}
