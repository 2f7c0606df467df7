import type { Change } from '../../../library/index.ts'
import { addTo } from '../../../model/group.ts'
import { tagIn } from '../../../model/marks.ts'
import { ACCOUNT } from '../account/account.ts'
import { isRefusal, type SyncError } from '../api/errors.ts'
import { inBatches, MOST_MARKS, type Server } from '../api/server.ts'
import type { Link } from '../links/records.ts'
import { serverHad, valueIn } from '../links/server-marks.ts'
import { transact, type Session, type SyncState } from './session.ts'
import { takeValue } from './take-marks.ts'

/** Changes of one field to one value, which go in one request. */
type Parcel = { change: Change; link: Link }[]

function pack(state: SyncState): Parcel[] {
  const { unsent, links, allFeeds, marks, account } = state
  const parcels = new Map<string, Parcel>()
  const outdated: Change[] = []
  for (const change of unsent.all()) {
    const { field, value } = change
    const [id, link] = [change.id as number, links.of(change.id as number)]
    // The id of an article whose feed is not listed may be another's by now.
    if (!link || allFeeds.get(link.feed)?.server?.unlistedAt) continue
    if (serverHad(account, allFeeds.get(link.feed), link, marks.get(id, field))) {
      takeValue(state, id, field, valueIn(link, field))
      outdated.push(change)
    } else addTo(parcels, field === 'position' ? `${id}` : `${!!value} ${field}`, { change, link })
  }
  unsent.acknowledge(outdated)
  return [...parcels.values()].flatMap((parcel) => [...inBatches(parcel, MOST_MARKS)])
}

const secondsOf = ({ value }: Change): number => Math.round((value ?? 0) as number)

/** False where the server has no place for it, so that the mark stays on this device alone. */
async function send(server: Server, parcel: Parcel): Promise<boolean> {
  const [{ change, link }, ids] = [parcel[0]!, parcel.map(({ link }) => link.id)]
  const { field, value } = change
  if (field === 'read' || field === 'starred') return server.mark(ids, field, !!value).then(() => true)
  if (field !== 'position') return (await server.label?.(ids, tagIn(field)!, !!value)) ?? false
  return !!link.episode && !!(await server.setPosition?.(link.episode, secondsOf(change)))
}

function withChange(link: Link, change: Change): Link {
  const { field, value } = change
  const tag = tagIn(field)
  if (tag === undefined)
    return { ...link, [field]: (field === 'position' ? secondsOf(change) : value) || undefined }
  const others = link.labels?.filter((name) => name !== tag) ?? []
  return { ...link, labels: value ? [...others, tag] : others }
}

function acknowledge({ links, unsent, records, account }: SyncState, parcel: Parcel, stored: boolean): void {
  const sent = parcel
    .filter(({ change, link }) => links.of(change.id as number)?.id === link.id)
    .map(({ change }) => change)
  for (const change of stored ? sent : [])
    links.set(change.id as number, withChange(links.of(change.id as number)!, change))
  unsent.acknowledge(sent)
  const { field, value } = parcel[0]!.change
  const [tag, refused = []] = [tagIn(field), account.refusedTags]
  if (tag !== undefined && value && stored === refused.includes(tag))
    records.put(ACCOUNT, 0, {
      ...account,
      refusedTags: stored ? refused.filter((name) => name !== tag) : [...refused, tag],
    })
}

/** Sends the log. What the server refuses stays in it, and holds nothing else up. */
export async function sendMarks(session: Session): Promise<{ sent: boolean; refusal?: SyncError }> {
  let sent = false
  let refusal: SyncError | undefined
  for (const parcel of await transact(session, pack)) {
    try {
      const stored = await send(session.server, parcel)
      await transact(session, (state) => acknowledge(state, parcel, stored))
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
export function dropUnsendable({ unsent, links, allFeeds, timeline }: SyncState): void {
  unsent.acknowledge(
    unsent.all().filter(({ id }) => {
      const feed = allFeeds.get(timeline.feed(id as number))?.server
      return !links.of(id as number) && (!feed || (feed.id !== undefined && !feed.fresh))
    }),
  )
}
