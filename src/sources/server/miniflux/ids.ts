import { unless } from '../api/errors.ts'
import type { Http } from '../api/http.ts'
import type { State } from '../api/server.ts'

const MOST_IDS = 10_000

interface IdList {
  total: number
  entry_ids: number[]
}

const listIds = (http: Http, query: string): Promise<IdList> =>
  http.json<IdList>(`/entries/ids?${query}`, ({ entry_ids }) => Array.isArray(entry_ids))

/** Lists of ids and the setting of stars both came in 2.3.2. Builds from source give no version to go by. */
export async function isRecent(http: Http): Promise<boolean> {
  // Older versions take "ids" for an entry's id, and may answer with any entry.
  const reply = await http.json<Partial<IdList>>('/entries/ids?limit=1', Boolean).catch(unless(400, 404))
  return Array.isArray(reply?.entry_ids)
}

async function allIds(http: Http, filter: string): Promise<Set<number>> {
  let ids: number[] = []
  for (;;) {
    const { total, entry_ids } = await listIds(http, `${filter}&limit=${MOST_IDS}&offset=${ids.length}`)
    ids = ids.concat(entry_ids)
    if (entry_ids.length === 0 || ids.length >= total) return new Set(ids)
  }
}

/** Every article's marks, without bodies. Gives nothing if the lists disagree, as when one moved while it was read. */
export async function allStates(http: Http): Promise<State[] | undefined> {
  const unread = await allIds(http, 'status=unread')
  const read = await allIds(http, 'status=read')
  const starred = await allIds(http, 'starred=true')
  const plain = await allIds(http, 'starred=false')
  const ids = [...unread, ...read]
  const agree =
    ids.length > 0 &&
    ids.length === starred.size + plain.size &&
    ids.every((id) => starred.has(id) !== plain.has(id) && read.has(id) !== unread.has(id))
  return agree
    ? ids.map((id) => ({ id: String(id), read: read.has(id), starred: starred.has(id) }))
    : undefined
}
