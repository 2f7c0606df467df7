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
import { judgeOf, MAYBE, verdictOf, type Judge } from './verdict.ts'

// The size of a step, which is the longest that a key press waits for a search.
const SEGMENTS_AT_ONCE = 4
const PAGES_AT_ONCE = 2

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

  static async open(state: LibraryState, query: Query, since?: number, ms?: number): Promise<Inquiry> {
    const plan = planOf(query)
    const key = JSON.stringify(plan.texts, ['kind', 'parts', 'field', 'typed', 'negated'])
    return new Inquiry(state, plan, await findingsFor(state.records, key, plan.texts.length), since, ms)
  }

  private constructor(
    state: LibraryState,
    { outline, texts }: Plan,
    findings: Findings,
    since?: number,
    ms?: number,
  ) {
    this.#records = state.records
    this.#texts = texts
    this.#findings = findings
    this.terms = texts.flatMap(termsOf)
    this.pace = new Pace(state.records, findings, ms)
    this.judge = judgeOf(outline, (leaf) => {
      if (leaf.kind !== 'part') return conditionOf(state, leaf, since)
      const known = findings.verdicts[leaf.part]!
      return (id) => known[id]!
    })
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
      else await this.#read(firstDistinct(doubtful, BODY_PAGE, PAGES_AT_ONCE), wanted)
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
  async #read(pages: number[], wanted: Test): Promise<void> {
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
      const holds = textTest({ row: rows[i], body: bodies[i] })
      this.#texts.forEach((text, part) => (this.#findings.verdicts[part]![id] ||= verdictOf(holds(text))))
    })
    this.pace.stepped()
  }

  /** The passages that made these articles match, as many as there is time for. */
  async passages(ids: number[]): Promise<Record<number, string>> {
    const { passages } = this.#findings
    const sought = this.terms.filter(({ negated }) => !negated)
    const missing = sought.length > 0 ? ids.filter((id) => !passages.has(id)) : []
    // What a paused search has found so far is worth going over its time for.
    const { paused } = this.pace
    while (missing.length > 0 && !(paused ? this.pace.othersWait : this.pace.mustPause())) {
      const some = missing.splice(0, PAGES_AT_ONCE * 2)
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
