import type { Bounds } from '../reading/bounds.ts'
import type { LibraryState } from '../reading/state.ts'
import type { Test } from '../reading/views.ts'
import { BODY_PAGE, SEGMENT } from '../storage/kinds.ts'
import { bodyPages, rowPages } from '../storage/pages.ts'
import type { Records } from '../storage/records.ts'
import { consultIndex } from './candidates.ts'
import { conditionOf } from './conditions.ts'
import { findingsFor, type Findings } from './findings.ts'
import { needsBody, textTest } from './matcher.ts'
import { Pace } from './pace.ts'
import { passageOf } from './passage.ts'
import { planOf, type Plan } from './plan.ts'
import { termsOf, type Query, type TextTerm } from './query.ts'
import { judgeOf, MAYBE, verdictOf, YES, type Judge } from './verdict.ts'

// A key press waits for one step of a search. Most searches are over before anyone presses a key, and do best
// with large steps; one that has read many pages goes on a page at a time.
const SEGMENTS_AT_ONCE = 16
const PAGES_AT_ONCE = 8
const MANY_PAGES = 64

const firstDistinct = (ids: number[], size: number, count: number): number[] =>
  [...new Set(ids.map((id) => Math.floor(id / size)))].slice(0, count)

/** Finds out which articles match a query, in small steps: from the index where it can, else by reading them. */
export class Inquiry {
  /** The verdict so far. */
  readonly judge: Judge
  readonly pace: Pace
  readonly terms: TextTerm[]
  readonly #records: Records
  readonly #texts: Plan['texts']
  readonly #findings: Findings
  readonly #sought: TextTerm[]
  /** Passages will be asked for, and are best found while their articles are at hand. */
  readonly #explains: boolean

  static async open(state: LibraryState, query: Query, bounds: Bounds): Promise<Inquiry> {
    const plan = planOf(query)
    const key = JSON.stringify(plan.texts, ['kind', 'parts', 'field', 'typed', 'negated'])
    return new Inquiry(state, plan, await findingsFor(state.records, key, plan.texts.length), bounds)
  }

  private constructor(
    state: LibraryState,
    { outline, texts }: Plan,
    findings: Findings,
    { since, ms, explain }: Bounds,
  ) {
    this.#records = state.records
    this.#texts = texts
    this.#findings = findings
    this.terms = texts.flatMap(termsOf)
    this.#sought = this.terms.filter(({ negated }) => !negated)
    this.#explains = !!explain
    this.pace = new Pace(state.records, findings, ms)
    this.judge = judgeOf(outline, (leaf) => {
      if (leaf.kind !== 'part') return conditionOf(state, leaf, since)
      const known = findings.verdicts[leaf.part]!
      return (id) => known[id]!
    })
  }

  get #pagesAtOnce(): number {
    return this.#findings.pagesRead < MANY_PAGES ? PAGES_AT_ONCE : 1
  }

  /** Leaves no doubt about these articles, unless it has to pause. `wanted` may come up later. */
  async decide(ids: number[], wanted: Test): Promise<void> {
    let doubtful = ids
    while (
      (doubtful = doubtful.filter((id) => this.judge(id) === MAYBE)).length > 0 &&
      !this.pace.mustPause()
    ) {
      const unasked = doubtful.filter((id) => !this.#findings.consulted.has(Math.floor(id / SEGMENT)))
      if (unasked.length > 0) await this.#consult(firstDistinct(unasked, SEGMENT, SEGMENTS_AT_ONCE))
      else await this.#read(doubtful, wanted)
      this.#records.trim()
    }
  }

  async #consult(segments: number[]): Promise<void> {
    const { verdicts, consulted } = this.#findings
    await Promise.all(
      segments.flatMap((number) =>
        this.#texts.map((text, part) => {
          const known = verdicts[part]!
          return consultIndex(this.#records, number, text, (id, verdict) => (known[id] = verdict))
        }),
      ),
    )
    for (const number of segments) consulted.add(number)
    this.pace.stepped()
  }

  /** Neighbours in time lie in different pages. Judging all of a page at once means that none is read twice. */
  async #read(doubtful: number[], wanted: Test): Promise<void> {
    const findings = this.#findings
    const pages = firstDistinct(doubtful, BODY_PAGE, this.#pagesAtOnce)
    const ids = pages
      .flatMap((page) => Array.from({ length: BODY_PAGE }, (_, slot) => page * BODY_PAGE + slot))
      .filter((id) => wanted(id) && this.judge(id) === MAYBE)
    const [rows, bodies] = await Promise.all([
      rowPages.read(
        this.#records,
        this.terms.some(({ field }) => field !== 'category' && field !== 'body') ? ids : [],
      ),
      bodyPages.read(this.#records, this.terms.some(needsBody) ? ids : []),
    ])
    // Requests come in while the store is read. The pages stay in memory for the next turn.
    if (this.pace.mustPause()) return
    ids.forEach((id, i) => {
      const article = { row: rows[i], body: bodies[i] }
      const holds = textTest(article)
      this.#texts.forEach((text, part) => (findings.verdicts[part]![id] ||= verdictOf(holds(text))))
      if (this.#explains && this.judge(id) === YES && doubtful.includes(id))
        findings.passages.set(id, passageOf(article, this.#sought))
    })
    findings.pagesRead += pages.length
    this.pace.stepped()
  }

  /** The passages that made these articles match, as many as there is time for. */
  async passages(ids: number[]): Promise<Record<number, string>> {
    const { passages } = this.#findings
    const sought = this.#sought
    const missing = sought.length > 0 ? ids.filter((id) => !passages.has(id)) : []
    // What a paused search has found so far is worth going over its time for.
    const { paused } = this.pace
    while (missing.length > 0 && !(paused ? this.pace.othersWait : this.pace.mustPause())) {
      const some = missing.splice(0, this.#pagesAtOnce)
      const [rows, bodies] = await Promise.all([
        rowPages.read(this.#records, some),
        bodyPages.read(this.#records, sought.some(needsBody) ? some : []),
      ])
      some.forEach((id, i) => passages.set(id, passageOf({ row: rows[i], body: bodies[i] }, sought)))
      this.#records.trim()
      this.pace.stepped()
    }
    return Object.fromEntries(ids.flatMap((id) => (passages.get(id) ? [[id, passages.get(id)!]] : [])))
  }
}
