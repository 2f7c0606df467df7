import type { ArticleMarks, NewChange } from '../../../library/index.ts'
import { tagField } from '../../../model/marks.ts'
import { isShared } from '../account/account.ts'
import type { Entry, State } from '../api/server.ts'
import type { Link } from '../links/records.ts'
import { valueIn } from '../links/server-marks.ts'
import type { SyncState } from './session.ts'

/** Lays what a server has said over what it said before. What is false or empty is left out, for size. */
export function linkOf(feed: number, said: State, was?: Link): Link {
  const labels = said.labels ?? was?.labels
  return {
    id: said.id,
    feed,
    arrived: said.arrived ?? was?.arrived,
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

/** Makes the server's value of a mark the library's. */
export function takeValue(
  { marks, apply, duplicatesOf }: SyncState,
  id: number,
  field: string,
  value: unknown,
): void {
  const change = { subject: 'article', id, field, value, by: 'server' } satisfies NewChange
  apply([change])
  if (field === 'read' && value)
    apply(duplicatesOf(id).map((other) => ({ ...change, id: other, how: 'automatic' })))
  // A rule here must not hide what the person has since picked out elsewhere.
  else if ((field === 'read' || value === true) && marks.get(id, 'hidden')?.how === 'automatic')
    apply([{ ...change, field: 'hidden', value: false }])
}

/** Follows what has changed on the server, except where a change of the person's is still unsent. */
export function takeChanges(state: SyncState, id: number, was: Link, said: State): void {
  const now = linkOf(was.feed, said, was)
  if (JSON.stringify(now) === JSON.stringify(linkOf(was.feed, was))) return
  state.links.set(id, now)
  const labels = new Set([...(was.labels ?? []), ...(now.labels ?? [])])
  for (const field of ['read', 'starred', 'position', ...[...labels].map(tagField)]) {
    if (valueIn(now, field) !== valueIn(was, field) && !state.unsent.has({ subject: 'article', id }, field))
      takeValue(state, id, field, valueIn(now, field))
  }
}

/** The marks of an article that is new here. A server does not say when it was read: at the earliest, when it came. */
export function firstMarks(
  { read, starred, labels, position, touched, arrived }: Entry,
  now: number,
): ArticleMarks {
  const readAt = Math.min(arrived ?? now, now)
  return {
    read: read ? readAt : touched ? -readAt : undefined,
    starred: starred ? now : undefined,
    tags: labels?.map((name) => [name, now]),
    position: position ? [position, now] : undefined,
  }
}

/** An article that both sides had gets the marks of both, and the further of two positions. */
export function uniteMarks(state: SyncState, id: number, link: Link): void {
  const { marks, links, unsent, account } = state
  const played = Math.round((marks.get(id, 'position')?.value ?? 0) as number)
  const isFurther = played > (link.position ?? 0)
  takeChanges(state, id, linkOf(link.feed, { id: link.id }), {
    ...link,
    position: isFurther ? undefined : link.position,
  })
  links.set(id, link)
  for (const [field, mark] of marks.all(id)) {
    const lacks = field === 'position' ? isFurther : mark.value && !valueIn(link, field)
    if (lacks && mark.how !== 'automatic' && isShared(account, field))
      unsent.add({ subject: 'article', id, field, ...mark, by: 'person' })
  }
}
