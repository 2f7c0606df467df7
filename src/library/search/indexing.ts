import { textOf } from '../content/content.ts'
import { Timeline } from '../state/timeline.ts'
import type { Database } from '../store/database.ts'
import { INDEX, MOST_SHARDS, SEGMENT, SHARD, type Segment } from '../store/kinds.ts'
import { bodyPages, rowPages } from '../store/pages.ts'
import type { Records } from '../store/records.ts'
import { freshTexts, isCurrent, MOST_HELD, RECIPE, type Fresh } from './coverage.ts'
import { lengthOf, textsOf, type Texts } from './fields.ts'

/** A search reads up to about this many articles that the index does not cover, before it is worth building. */
const UNCOVERED = 96
const READ_AT_ONCE = 128
/** Fewer characters are indexed sooner than another thread starts. */
const WORTH_A_THREAD = 400_000

/** The segment most in need of building, if any is worth it. With `wholeOnly`, the one still filling is left. */
function neediest(
  timeline: Timeline,
  index: Record<number, Segment>,
  nextArticle: number,
  wholeOnly: boolean,
): number | undefined {
  let best: { number: number; need: number } | undefined
  let uncoveredInAll = 0
  const sizes = new Uint32Array(Math.ceil(nextArticle / SEGMENT))
  timeline.each((id) => sizes[Math.floor(id / SEGMENT)]!++)
  // Newest first, which is where a search begins.
  for (let number = sizes.length - 1; number >= 0; number--) {
    if (index[number] && !isCurrent(index[number])) {
      // These would compete with the refresh, and can wait until it is over.
      if (wholeOnly) continue
      return number
    }
    const end = Math.min((number + 1) * SEGMENT, nextArticle)
    const live = sizes[number]!
    const { upTo = number * SEGMENT, edited = [], articles = 0 } = index[number] ?? {}
    const uncovered = Math.min(live, end - upTo + edited.length)
    // Words of deleted articles do no harm, but take room.
    if (articles > 0 && live <= articles / 2) return number
    if (wholeOnly && (end % SEGMENT !== 0 || end === upTo)) continue
    uncoveredInAll += uncovered
    if (uncovered > (best?.need ?? 0)) best = { number, need: uncovered }
  }
  return uncoveredInAll >= UNCOVERED ? best?.number : undefined
}

/** A segment as it was when its texts were taken. */
interface Gathered extends Pick<Segment, 'upTo' | 'articles'> {
  number: number
  texts: Texts[]
  fresh: Fresh
}

/** Reading a segment's articles is spread over several transactions, so that marks are not kept waiting. */
async function gather(records: Records, wholeOnly: boolean): Promise<Gathered | 'more' | 'nothing'> {
  const [timeline, index = {}, fresh] = await Promise.all([
    Timeline.open(records),
    records.get(INDEX),
    freshTexts(records),
  ])
  const number = (fresh.gathering ??= neediest(timeline, index, records.head.nextArticle, wholeOnly))
  if (number === undefined) return 'nothing'

  const slots = Array.from({ length: SEGMENT }, (_, slot) => number * SEGMENT + slot)
  const ids = slots.filter((id) => timeline.feed(id) !== 0)
  const unread = ids.filter((id) => !fresh.texts.has(id))
  const batch = unread.slice(0, READ_AT_ONCE)
  const [rows, bodies] = await Promise.all([rowPages.read(records, batch), bodyPages.read(records, batch)])
  batch.forEach((id, i) => {
    const [row, body] = [rows[i], bodies[i]]
    fresh.texts.set(id, textsOf({ row, body, text: body ? textOf(body) : '' }))
  })
  if (unread.length > batch.length) return 'more'

  const texts = slots.map((id) => (timeline.feed(id) ? fresh.texts.get(id)! : []))
  for (const id of slots) fresh.texts.delete(id)
  fresh.length = lengthOf(fresh.texts.values())
  fresh.gathering = undefined
  fresh.writtenSince = new Set()
  const upTo = Math.min((number + 1) * SEGMENT, records.head.nextArticle)
  return { number, texts, fresh, upTo, articles: ids.length }
}

async function build(database: Database, { texts, articles }: Gathered): Promise<string[]> {
  if (articles === 0) return []
  // Where another thread cannot be had, this one does it.
  const apart = lengthOf(texts) >= WORTH_A_THREAD && (await database.buildShards?.(texts).catch(() => {}))
  return apart || (await import('./segment.ts')).buildShards(texts)
}

/** Gives false, and stores nothing, where there is no telling what was written during the build. */
async function store(records: Records, gathered: Gathered, shards: string[]): Promise<boolean> {
  const { number, fresh, upTo, articles } = gathered
  const [index = {}, stillHeld] = await Promise.all([records.get(INDEX), freshTexts(records)])
  if (stillHeld !== fresh) return false
  const edited = [...fresh.writtenSince!].filter((id) => id >= number * SEGMENT && id < upTo)
  fresh.writtenSince = undefined
  for (let i = shards.length; i < (index[number]?.shards ?? 0); i++)
    records.delete(SHARD, number * MOST_SHARDS + i)
  shards.forEach((shard, i) => records.put(SHARD, number * MOST_SHARDS + i, shard))
  const segment = { recipe: RECIPE, upTo, articles, shards: shards.length, edited }
  if (articles > 0) index[number] = segment
  else delete index[number]
  records.put(INDEX, 0, index)
  return true
}

/** One library's runs, which take turns. */
interface Runs {
  last: Promise<void>
  fresh?: Fresh
  /** Called when texts have next been taken. */
  waiting: (() => void)[]
}

const runsByLibrary = new WeakMap<Database, Runs>()

function runsOf(database: Database): Runs {
  if (!runsByLibrary.has(database)) runsByLibrary.set(database, { last: Promise.resolve(), waiting: [] })
  return runsByLibrary.get(database)!
}

async function buildAll(database: Database, wholeOnly: boolean): Promise<void> {
  const runs = runsOf(database)
  let built: [Gathered, string[]] | undefined
  for (;;) {
    // One transaction ends a segment and begins the next, as each must wait its turn behind a refresh's.
    const gathered = await database.run(async (records) =>
      !built || (await store(records, ...built)) ? gather(records, wholeOnly) : 'nothing',
    )
    if (gathered === 'nothing') return
    built = undefined
    if (gathered === 'more') continue
    runs.fresh = gathered.fresh
    for (const resume of runs.waiting.splice(0)) resume()
    // Between transactions, so that nothing waits for it.
    built = [gathered, await build(database, gathered)]
  }
}

/** Builds the segments that are worth building. With `wholeOnly`, only those that have just filled. */
export function catchUpIndex(database: Database, wholeOnly = false): Promise<void> {
  const runs = runsOf(database)
  const run = runs.last.then(() => buildAll(database, wholeOnly))
  runs.last = run.catch(() => {})
  return run
}

/**
 * Starts on the segments that have filled, while their texts are at hand, and resolves once there is
 * room to hold more. Texts that found no room would have to be read back. What fails is tried again later.
 */
export async function indexSoon(database: Database): Promise<void> {
  const runs = runsOf(database)
  let over = false
  const run = catchUpIndex(database, true)
    .catch(() => {})
    .then(() => (over = true))
  while (!over && (runs.fresh?.length ?? 0) > MOST_HELD / 2)
    await Promise.race([run, new Promise<void>((resume) => runs.waiting.push(resume))])
}
