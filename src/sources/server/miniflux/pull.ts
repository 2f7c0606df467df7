import type { Http } from '../api/http.ts'
import { MOST_MISSES, type Held, type Page } from '../api/server.ts'
import { entriesOf, listEntries } from './entries.ts'
import { allStates } from './ids.ts'

/** A list that is being read, from the highest id down: any other order has ties, and loses entries between pages. */
interface Job {
  filter: string
  before?: number
  /** How many the server said were still to come. */
  left?: number
  misses?: number
}

export interface MinifluxCursor {
  /** Whatever changed up to this second is stored, or covered by a job. */
  since?: number
  jobs: Job[]
}

const FIRST_PAGE = 50
const PAGE = 500
/** With more new feeds than this, the whole account takes fewer requests. */
const MOST_FEED_JOBS = 50
const HISTORY = ['status=unread', 'status=read&starred=true', 'status=read&starred=false']

/**
 * Changes are asked for by whole seconds. Once the second of the latest has passed, nothing more can
 * change within it, and it need never be asked for again.
 */
function endOfSecond(http: Http, time: string): { second: number; passed: Promise<void> } {
  const fraction = Number(/\.\d+/.exec(time)?.[0] ?? 0)
  const second = Math.floor(Date.parse(time) / 1000) + Math.ceil(fraction)
  if (Number.isNaN(second)) throw http.badReply()
  return { second, passed: http.sleep(Math.ceil(1000 * (1 - fraction))) }
}

/** After a bulk mark, ids tell the same as bodies for far less. */
async function* byIds(
  http: Http,
  held: Held<MinifluxCursor>,
  job: Job,
): AsyncGenerator<Page<MinifluxCursor>, boolean> {
  const states = await allStates(http)
  if (!states) return false
  const changed = states.filter(({ id, read, starred }) => {
    const was = held.states.get(id)
    return was && (!!was.read !== read || !!was.starred !== starred)
  })
  yield { states: changed }
  return states.every(({ id }) => Number(id) >= job.before! || held.has(id))
}

export async function* pull(
  http: Http,
  held: Held<MinifluxCursor>,
  isRecent: () => Promise<boolean>,
): AsyncGenerator<Page<MinifluxCursor>> {
  let { since, jobs = [] } = structuredClone(held.cursor) ?? {}
  const changed = since === undefined ? '' : `changed_after=${since}&`
  const { total, entries } = await listEntries(http, `${changed}order=changed_at&direction=desc&limit=1`)
  const whole = since === undefined || held.freshFeeds.length > MOST_FEED_JOBS
  const filters = whole ? HISTORY : held.freshFeeds.map((id) => `feed_id=${id}`)
  if (since === undefined && !entries[0]) return
  jobs = [...(whole ? [] : jobs), ...filters.map((filter) => ({ filter }))]
  /** Of the whole account, which the jobs cannot know until each has begun. */
  let unseen = since === undefined ? total : 0
  if (entries[0]) {
    const { second, passed } = endOfSecond(http, entries[0].changed_at)
    if (since === undefined) {
      // Ids follow the order in which feeds were checked, which need not be that of the news.
      const latest = await listEntries(
        http,
        `status=unread&order=published_at&direction=desc&limit=${FIRST_PAGE}`,
      )
      yield { entries: entriesOf(latest.entries), left: total - latest.entries.length }
    } else if (!whole) jobs.unshift({ filter: `changed_after=${since}`, left: total })
    since = second
    await passed
  }
  const cursor = (): MinifluxCursor => structuredClone({ since, jobs })
  if (jobs.length > 0) yield { cursor: cursor() }

  for (const job of [...jobs]) {
    let triedIds = !job.filter.startsWith('changed_after')
    for (let done = false; !done;) {
      const before = job.before ? `&before_entry_id=${job.before}` : ''
      const list = await listEntries(
        http,
        `${job.filter}${before}&order=id&direction=desc&limit=${PAGE}`,
      ).catch((thrown) => {
        // The feed has been deleted since.
        if (job.filter.startsWith('feed_id') && thrown.status === 400) return undefined
        throw thrown
      })
      const { total, entries } = list ?? { total: (job.left = 0), entries: [] }
      if (entries.length === 0 && (total || job.left) && (job.misses = (job.misses ?? 0) + 1) < MOST_MISSES) {
        // They were there a moment ago. The next sync asks again.
        yield { cursor: cursor() }
        break
      }
      const lowest = Math.min(...entries.map(({ id }) => id))
      if (lowest >= (job.before ?? Infinity) && entries.length > 0) throw http.badReply()
      Object.assign(job, { before: lowest, left: Math.max(0, total - entries.length), misses: undefined })
      unseen -= entries.length
      done = entries.length === 0 || job.left === 0
      if (
        !done &&
        !triedIds &&
        entries.filter(({ id }) => held.has(String(id))).length > entries.length / 2
      ) {
        triedIds = true
        yield { entries: entriesOf(entries.splice(0)) }
        done = (await isRecent()) && (yield* byIds(http, held, job))
      }
      if (done) jobs = jobs.filter((other) => other !== job)
      const left = Math.max(
        unseen,
        jobs.reduce((sum, each) => sum + (each.left ?? 0), 0),
      )
      yield { entries: entriesOf(entries), cursor: cursor(), left }
    }
  }
}
