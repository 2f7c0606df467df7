// The server has a copy of most things that damage can take, so they are fetched again.
import { transact, type Session } from './session.ts'
import { storePages } from './store-pages.ts'

/** Repair clears the health of a feed whose texts were lost, and leaves `rest` at -1 in their fingerprints. */
export async function fetchLostTexts(session: Session, feeds: number[]): Promise<void> {
  if (feeds.length === 0) return
  const ids = await transact(session, async ({ seenItems, links }) => {
    const seen = await seenItems(feeds)
    const lost = feeds.flatMap((feed) => seen.get(feed) ?? []).filter(({ rest }) => rest === -1)
    return lost.flatMap(({ article }) => links.of(article)?.id ?? [])
  })
  if (ids.length > 0) await storePages(session, [{ entries: await session.server.entries(ids) }])
}

export const repairedFeeds = (session: Session): Promise<number[]> =>
  transact(session, ({ feeds }) =>
    [...feeds.values()].flatMap(({ id, server, health }) =>
      server?.id && health.route !== 'server' ? id : [],
    ),
  )
