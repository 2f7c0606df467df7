import { hashText } from '../../model/hash.ts'
import type { Passage } from '../../model/index.ts'
import { termsOf, type Query, type TextTerm } from '../query/query.ts'
import type { Bounds } from '../state/selection.ts'
import type { LibraryState } from '../state/state.ts'
import type { Test } from '../state/views.ts'
import { BODY_PAGE, SEGMENT, SHARD } from '../store/kinds.ts'
import { bodyPages, rowPages } from '../store/pages.ts'
import { annotationTexts } from './annotations.ts'
import { cachedVerdicts, type Verdicts } from './cache.ts'
import { consultIndex } from './candidates.ts'
import { conditionOf } from './conditions.ts'
import { needsBody, textTest } from './matcher.ts'
import { passageOf } from './passage.ts'
import { planOf, type Plan } from './plan.ts'
import { judgeOf, MAYBE, verdictOf, YES, type Judge } from './verdict.ts'

/** The library as a search sees it, outside any transaction. */
export interface SearchState extends LibraryState {
  /** Articles from this id on came after the search began, and may not be stored yet. */
  nextId: number
  /** The segments of the index that were found to lack a shard. */
  brokenSegments: Set<number>
}

// Other work of the worker's waits for one step.
const SEGMENTS_AT_ONCE = 16
const PAGES_AT_ONCE = 8

const firstDistinct = (ids: number[], size: number, count: number): number[] =>
  [...new Set(ids.map((id) => Math.floor(id / size)))].slice(0, count)

/** Finds out which articles match a query: from the index where it can, else by reading them. */
export class Evaluation {
  /** The verdict so far. */
  readonly judge: Judge
  readonly terms: TextTerm[]
  /** It ran out of time. */
  paused = false
  readonly #state: SearchState
  readonly #texts: Plan['texts']
  readonly #verdicts: Verdicts
  readonly #parts: Int8Array[]
  readonly #sought: TextTerm[]
  /** Passages will be asked for, and are best found while their articles are at hand. */
  readonly #explains: boolean
  readonly #until: number
  readonly #annotations: ReturnType<typeof annotationTexts>
  #steps = 0

  constructor(state: SearchState, query: Query, { since, after, pace, explain, everything }: Bounds) {
    const { outline, texts } = planOf(query)
    // A rule acts on what the publisher wrote.
    this.#annotations = everything ? new Map() : annotationTexts(state)
    const annotated = hashText(JSON.stringify([...this.#annotations]))
    const key = annotated + JSON.stringify(texts, ['kind', 'parts', 'field', 'typed', 'negated'])
    const size = { parts: texts.length, articles: state.nextId }
    this.#state = state
    this.#texts = texts
    this.#verdicts = cachedVerdicts(state.records, key, size, !!(after || pace?.resume))
    this.#parts = this.#verdicts.parts
    this.terms = texts.flatMap(termsOf)
    this.#sought = this.terms.filter(({ negated }) => !negated)
    this.#explains = !!explain
    this.#until = performance.now() + (pace?.ms ?? Infinity)
    this.judge = judgeOf(outline, (leaf) =>
      leaf.kind === 'part' ? (id) => this.#parts[leaf.part]![id]! : conditionOf(state, leaf, since),
    )
  }

  /** Leaves no doubt about these articles, unless time runs out, which takes at least a step. `wanted` may come up later. */
  async decide(ids: number[], wanted: Test): Promise<void> {
    for (
      let doubtful = ids;
      (doubtful = doubtful.filter((id) => this.judge(id) === MAYBE && wanted(id))).length > 0;
    ) {
      if ((this.paused ||= this.#steps++ > 0 && performance.now() >= this.#until)) return
      const unasked = doubtful.filter((id) => !this.#verdicts.consulted.has(Math.floor(id / SEGMENT)))
      if (unasked.length > 0) await this.#consult(firstDistinct(unasked, SEGMENT, SEGMENTS_AT_ONCE))
      else await this.#read(doubtful, wanted)
      this.#state.records.trim()
    }
  }

  async #consult(segments: number[]): Promise<void> {
    const { records, brokenSegments } = this.#state
    const stamp = records.head.stamps[SHARD.name]
    const broken: number[] = []
    const consulting = segments.flatMap((number) =>
      this.#texts.map(async (text, part) => {
        const slots = new Int8Array(SEGMENT)
        if (!(await consultIndex(records, number, text, (id, verdict) => (slots[id % SEGMENT] = verdict))))
          broken.push(number)
        return { number, part, slots }
      }),
    )
    const answers = await Promise.all(consulting)
    // A segment that was built again meanwhile may have been read half old and half new.
    await records.begin(records.now)
    if (records.head.stamps[SHARD.name] !== stamp) return
    for (const { number, part, slots } of answers) {
      for (const id of this.#annotations.keys())
        if (Math.floor(id / SEGMENT) === number) slots[id % SEGMENT] = MAYBE
      const verdicts = this.#parts[part]!.subarray(number * SEGMENT, (number + 1) * SEGMENT)
      for (let slot = 0; slot < verdicts.length; slot++) verdicts[slot] ||= slots[slot]!
      this.#verdicts.consulted.add(number)
    }
    for (const number of broken) brokenSegments.add(number)
  }

  /** Neighbours in time lie in different pages. Judging all of a page at once means that none is read twice. */
  async #read(doubtful: number[], wanted: Test): Promise<void> {
    const { records } = this.#state
    const ids = firstDistinct(doubtful, BODY_PAGE, PAGES_AT_ONCE)
      .flatMap((page) => Array.from({ length: BODY_PAGE }, (_, slot) => page * BODY_PAGE + slot))
      .filter((id) => wanted(id) && this.judge(id) === MAYBE)
    const [rows, bodies] = await Promise.all([
      rowPages.read(
        records,
        this.terms.some(({ field }) => field !== 'category' && field !== 'body') ? ids : [],
      ),
      bodyPages.read(records, this.terms.some(needsBody) ? ids : []),
    ])
    ids.forEach((id, i) => {
      const article = { row: rows[i], body: bodies[i], ...this.#annotations.get(id) }
      const holds = textTest(article)
      this.#texts.forEach((text, part) => (this.#parts[part]![id] ||= verdictOf(holds(text))))
      if (this.#explains && this.judge(id) === YES && doubtful.includes(id))
        this.#verdicts.passages.set(id, passageOf(article, this.#sought))
    })
  }

  /** The passages that made these articles match. */
  async passages(ids: number[]): Promise<Record<number, Passage>> {
    const [{ records }, { passages }, sought] = [this.#state, this.#verdicts, this.#sought]
    const missing = sought.length > 0 ? ids.filter((id) => !passages.has(id)) : []
    while (missing.length > 0) {
      const some = missing.splice(0, PAGES_AT_ONCE)
      const [rows, bodies] = await Promise.all([
        rowPages.read(records, some),
        bodyPages.read(records, sought.some(needsBody) ? some : []),
      ])
      some.forEach((id, i) =>
        passages.set(id, passageOf({ row: rows[i], body: bodies[i], ...this.#annotations.get(id) }, sought)),
      )
      records.trim()
    }
    return Object.fromEntries(ids.flatMap((id) => (passages.get(id) ? [[id, passages.get(id)!]] : [])))
  }
}
