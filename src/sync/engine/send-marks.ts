import { OUTBOX, OUTBOX_PAGE, type Queued } from '../../library/outbox/model.ts'
import { isRefusal, type SyncError } from '../errors.ts'
import { inBatches, MOST_MARKS, type Server } from '../server.ts'
import type { Link } from './records.ts'
import { transact, type Session, type SyncState } from './session.ts'

type Edit =
  | { what: 'read' | 'starred'; value: boolean }
  | { what: 'tag'; name: string; value: boolean }
  | { what: 'position'; value: number; episode?: string }

/** One change, and the articles that it is for. */
interface Parcel {
  edit: Edit
  articles: [article: number, remoteId: string][]
}

export const queuedOf = ({ outbox }: SyncState, id: number): Queued | undefined =>
  outbox.get(Math.floor(id / OUTBOX_PAGE))?.[id]

function* queue({ outbox }: SyncState): Generator<[number, Queued]> {
  for (const page of outbox.values())
    for (const [id, queued] of Object.entries(page)) yield [Number(id), queued]
}

function* editsOf({ read, starred, tags = [], position }: Queued, { episode }: Link): Generator<Edit> {
  if (read !== undefined) yield { what: 'read', value: read }
  if (starred !== undefined) yield { what: 'starred', value: starred }
  for (const [name, value] of tags) yield { what: 'tag', name, value }
  if (position !== undefined) yield { what: 'position', value: position, episode }
}

function pack(state: SyncState): Parcel[] {
  const parcels = new Map<string, Parcel>()
  for (const [id, queued] of queue(state)) {
    const link = state.links.of(id)
    // The id of an article whose feed is not listed may be another's by now.
    if (!link || state.sources.get(link.feed)?.server?.unlistedAt) continue
    for (const edit of editsOf(queued, link)) {
      const key = JSON.stringify(edit)
      if (!parcels.has(key)) parcels.set(key, { edit, articles: [] })
      parcels.get(key)!.articles.push([id, link.id])
    }
  }
  return [...parcels.values()].flatMap(({ edit, articles }) =>
    [...inBatches(articles, MOST_MARKS)].map((batch) => ({ edit, articles: batch })),
  )
}

/** False where the server has no place for it, so that the mark stays on this device alone. */
async function send(server: Server, { edit, articles }: Parcel): Promise<boolean> {
  const ids = articles.map(([, id]) => id)
  if (edit.what === 'tag') return (await server.label?.(ids, edit.name, edit.value)) ?? false
  if (edit.what !== 'position') await server.mark(ids, edit.what, edit.value)
  else if (edit.episode) return (await server.setPosition?.(edit.episode, edit.value)) ?? false
  return true
}

function replace({ records, outbox }: SyncState, id: number, queued: Queued): void {
  const number = Math.floor(id / OUTBOX_PAGE)
  const page = outbox.get(number)
  if (!page) return
  if (queued.tags?.length === 0) queued.tags = undefined
  if (Object.values(queued).some((value) => value !== undefined)) page[id] = queued
  else delete page[id]
  records.put(OUTBOX, number, page)
}

function dropEmptyPages({ records, outbox }: SyncState): void {
  for (const [number, page] of outbox) if (Object.keys(page).length === 0) records.delete(OUTBOX, number)
}

/** What the person has changed again since it was sent stays queued. */
function acknowledge(state: SyncState, { edit, articles }: Parcel, kept: boolean): void {
  for (const [id, remoteId] of articles) {
    const [link, queued] = [state.links.of(id), { ...queuedOf(state, id) }]
    if (link?.id !== remoteId) continue
    if (edit.what === 'tag') {
      const others = link.labels?.filter((name) => name !== edit.name) ?? []
      if (kept) state.links.set(id, { ...link, labels: edit.value ? [...others, edit.name] : others })
      queued.tags = queued.tags?.filter(([name, value]) => name !== edit.name || value !== edit.value)
    } else {
      if (kept) state.links.set(id, { ...link, [edit.what]: edit.value || undefined })
      if (queued[edit.what] === edit.value) queued[edit.what] = undefined
    }
    replace(state, id, queued)
  }
  dropEmptyPages(state)
}

/** Sends the queue. What the server refuses stays in it, and holds nothing else up. */
export async function sendMarks(session: Session): Promise<{ sent: boolean; refusal?: SyncError }> {
  let sent = false
  let refusal: SyncError | undefined
  for (const parcel of await transact(session, pack)) {
    try {
      const kept = await send(session.server, parcel)
      await transact(session, (state) => acknowledge(state, parcel, kept))
      sent = true
    } catch (thrown) {
      // A second refusal is likelier the server's fault than the change's.
      if (!isRefusal(thrown)) throw thrown
      if (refusal) break
      refusal = thrown
    }
  }
  return { sent, refusal }
}

/** After a whole pull, an article without a link is one that the server lacks. If it comes later, its marks are sent then. */
export function dropUnsendable(state: SyncState): void {
  for (const [id] of [...queue(state)]) {
    const link = state.sources.get(state.ledger.feed(id))?.server
    if (!state.links.of(id) && (!link || (link.id !== undefined && !link.fresh))) replace(state, id, {})
  }
  dropEmptyPages(state)
}
