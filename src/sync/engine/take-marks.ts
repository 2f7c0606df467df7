import { queuedFor, queueTag } from '../../library/outbox/queue.ts'
import { markAutomatically } from '../../library/reading/marking.ts'
import { twinsOf } from '../../library/reading/state.ts'
import { AUTOMATIC } from '../../library/time/stamps.ts'
import type { Entry, State } from '../server.ts'
import type { Link } from './records.ts'
import { queuedOf } from './send-marks.ts'
import type { SyncState } from './session.ts'

/** A server does not say when an article was read. It was the person's doing, and before any view now open. */
const LONG_AGO = AUTOMATIC + 1
const FLAGS = ['read', 'starred'] as const

/** Lays what a server has said over what it said before. What is false or empty is left out, for size. */
export function linkOf(feed: number, said: State, was?: Link): Link {
  const labels = said.labels ?? was?.labels
  return {
    id: said.id,
    feed,
    read: (said.read ?? was?.read) || undefined,
    starred: (said.starred ?? was?.starred) || undefined,
    labels: labels?.length ? labels.toSorted() : undefined,
    episode: said.episode ?? was?.episode,
    position: (said.position ?? was?.position) || undefined,
    misses: said.misses,
  }
}

/** The person wants to see an article again, which matters if retention has removed it. */
export function isWantedAgain(said: State, was: Link): boolean {
  const labelled = said.labels?.some((name) => !was.labels?.includes(name))
  return !!(labelled || (said.starred && !was.starred) || (said.read === false && was.read))
}

function takeFlag(state: SyncState, id: number, flag: (typeof FLAGS)[number], value: boolean): void {
  const { marks, records } = state
  marks.set(id, flag, value, records.now)
  if (flag === 'read' && value) for (const twin of twinsOf(state, id)) markAutomatically(state, twin, 'read')
  else if (flag === 'read' || value) unhide(state, id)
}

/** A rule here must not hide what the person has since picked out elsewhere. */
function unhide({ marks, records }: SyncState, id: number): void {
  if (marks.stamp(id, 'hidden') === AUTOMATIC) marks.set(id, 'hidden', false, records.now)
}

/** Follows what has changed on the server, except where a change of the person's is still queued. */
export function takeChanges(state: SyncState, id: number, was: Link, said: State): void {
  const { marks, records, ledger, links } = state
  const now = linkOf(was.feed, said, was)
  if (JSON.stringify(now) === JSON.stringify(linkOf(was.feed, was))) return
  links.set(id, now)
  if (ledger.feed(id) === 0) return
  const queued = queuedOf(state, id) ?? {}
  for (const flag of FLAGS) {
    if (!now[flag] !== !was[flag] && queued[flag] === undefined) takeFlag(state, id, flag, !!now[flag])
  }
  const [before, after] = [was.labels ?? [], now.labels ?? []]
  for (const name of [...before, ...after]) {
    if (before.includes(name) === after.includes(name) || queued.tags?.some(([tag]) => tag === name)) continue
    marks.setTag(id, name, after.includes(name), records.now)
    if (after.includes(name)) unhide(state, id)
  }
  if (now.position !== was.position && queued.position === undefined)
    marks.setPosition(id, [now.position ?? 0, records.now])
}

/** Gives a new article the server's marks. Tells whether rules may add theirs, as they may not to the person's choices. */
export function takeFirstMarks(
  { marks, records, links }: SyncState,
  id: number,
  link: Link,
  entry: Entry,
): boolean {
  links.set(id, link)
  if (link.read) marks.setStamp(id, 'read', LONG_AGO)
  if (link.starred) marks.setStamp(id, 'starred', records.now)
  for (const name of link.labels ?? []) marks.setTagStamp(id, name, records.now)
  if (link.position) marks.setPosition(id, [link.position, records.now])
  return !link.starred && !link.labels && !(entry.touched && !link.read)
}

/** An article that both sides had keeps the marks of both. */
export async function uniteMarks(state: SyncState, id: number, link: Link, entry: Entry): Promise<void> {
  const { marks, records, links } = state
  const unmarked = linkOf(link.feed, { id: link.id })
  const played = Math.round(marks.position(id)?.[0] ?? 0)
  links.set(id, unmarked)
  takeChanges(state, id, unmarked, {
    ...link,
    position: played > (link.position ?? 0) ? undefined : link.position,
  })
  links.set(id, link)
  for (const flag of FLAGS) {
    if (marks.stamp(id, flag) > AUTOMATIC && !link[flag]) (await queuedFor(records, id))[flag] = true
  }
  for (const [name, stamp] of entry.labels ? marks.tagMarks(id) : []) {
    if (stamp > AUTOMATIC && !link.labels?.includes(name)) queueTag(await queuedFor(records, id), name, true)
  }
  if (link.episode && played > (link.position ?? 0)) (await queuedFor(records, id)).position = played
}
