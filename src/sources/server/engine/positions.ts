// No server reports that a playing position has changed, so each one has to be asked for.
import type { State } from '../api/server.ts'
import { transact, type Session, type SyncState } from './session.ts'
import { storePages } from './store-pages.ts'

const MOST_EPISODES = 5

/** The episodes likeliest to have been played elsewhere: those played last, then those opened last, then the newest. */
function likeliest({ links, marks, timeline }: SyncState, most: number): number[] {
  const ids = [...links.states.values()].flatMap(({ id, episode }) => (episode ? links.article(id)! : []))
  const usedAt = (id: number): number => Math.max(marks.get(id, 'position')?.at ?? 0, marks.stamp(id, 'read'))
  return ids
    .filter((id) => timeline.feed(id))
    .sort((a, b) => usedAt(b) - usedAt(a) || timeline.time(b) - timeline.time(a))
    .slice(0, most)
}

/** Reads the position of one article, or else of as many as the sync has requests to spare. */
export async function readPositions(session: Session, article?: number): Promise<void> {
  const { server } = session
  if (!server.position) return
  const links = await transact(session, (state) =>
    (article ? [article] : likeliest(state, Math.min(MOST_EPISODES, session.spare()))).flatMap(
      (id) => state.links.of(id) ?? [],
    ),
  )
  const states: State[] = []
  for (const { id, episode, position: was = 0 } of links) {
    const position = episode ? await server.position(episode) : undefined
    if (position !== undefined && position !== was) states.push({ id, position })
  }
  if (states.length > 0) await storePages(session, [{ states }])
}
