import { stringify } from '../../json/index.ts'
import type { Definitions, Settings, TagStamp } from '../../model/index.ts'
import { tagField } from '../../model/marks.ts'
import { ruleId } from '../../model/rules.ts'
import { readValid } from './format-2.ts'
import { DEFINITIONS, HEAD, LAUNCH_CACHE, LOG, SETTINGS, type LogPage } from './kinds.ts'
import { keyOf } from './records.ts'
import type { Store, Writes } from './store.ts'

/** Format 2's times of change of rules, by id, and of saved searches, by query. Negative once removed. */
export type History = Record<'rules' | 'searches', TagStamp[]>

type Outbox = Record<number, { tags?: [name: string, value: boolean][] }>

const HISTORY = {
  isValid: (all: History) => [...all.rules, ...all.searches].every(([, at]) => at < Infinity),
}
const OUTBOX = {
  isValid: (page: Outbox) => Object.values(page).every(({ tags = [] }) => tags.every(Array.isArray)),
}

/** What has no time of change is older than any that has one. */
export function definitionsOf({ rules, searches }: Partial<Settings>, history?: History): Definitions {
  const all: Definitions = {}
  for (const [id, stamp] of history?.rules ?? []) all[`rule:${id}`] = [null, Math.abs(stamp)]
  for (const [query, stamp] of history?.searches ?? []) all[`search:${query}`] = [null, Math.abs(stamp)]
  const define = (key: string, value: Definitions[string][0]): unknown =>
    (all[key] = [value, all[key]?.[1] ?? 0])
  rules?.forEach((rule, i) => {
    const { id = ruleId(rule), addedAt = i } = rule
    define(`rule:${id}`, { ...rule, id, addedAt })
  })
  for (const query of searches ?? []) define(`search:${query}`, { query })
  return all
}

function logPageOf(outbox: Outbox): LogPage {
  const page: LogPage = {}
  for (const [id, { tags = [], ...marks }] of Object.entries(outbox)) {
    const fields = [...Object.entries(marks), ...tags.map(([name, value]) => [tagField(name), value])]
    page[id] = Object.fromEntries(fields.map(([field, value]) => [field, [value, 0, 'person']]))
  }
  return page
}

/** Touches no article, however large the library is. A rule's marks are told from others as their pages are read. */
export async function toFormat3(store: Store): Promise<Writes> {
  const [texts, outbox] = await Promise.all([
    store.read([HEAD.name, SETTINGS.name, LAUNCH_CACHE.name, 'history', DEFINITIONS.name]),
    store.scan('sync-outbox:'),
  ])
  const [head, cache] = [readValid(HEAD, texts[0]), readValid(LAUNCH_CACHE, texts[2])]
  const writes: Writes = new Map()
  // Format 3 comes here again if its record of the version is damaged.
  if (texts[4] !== undefined) return writes
  const definitions = definitionsOf(readValid(SETTINGS, texts[1]) ?? {}, readValid(HISTORY, texts[3]))
  writes.set(DEFINITIONS.name, stringify(definitions)).set('history', undefined)
  for (const [key, text] of outbox) {
    const page = logPageOf(readValid(OUTBOX, text) ?? {})
    writes.set(key, undefined).set(keyOf(LOG, Number(key.split(':')[1]) + 1), stringify(page))
  }
  if (!head) return writes

  // A new stamp makes a write of the old version fail, should one be under way in a tab without locks.
  const stamp = `${head.stamp}3`
  writes.set(HEAD.name, stringify({ ...head, stamp, stamps: { ...head.stamps, [LAUNCH_CACHE.name]: stamp } }))
  if (cache?.stamp === head.stamp) {
    for (const page of Object.values(cache.lists)) page.nextId = head.nextArticle
    writes.set(LAUNCH_CACHE.name, stringify({ ...cache, stamp }))
  }
  return writes
}
