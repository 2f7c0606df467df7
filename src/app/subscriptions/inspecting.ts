// What the Subscriptions screen reads about feeds beyond the catalog.
import type { Subscription } from '../../library/index.ts'
import type { Route } from '../../net/index.ts'
import type { Answer, WorkerClient } from '../platform/worker.ts'

/** How often each feed posts, by its id. */
export const readActivity = ({ worker }: { worker: WorkerClient }): Answer<'library/activity'> =>
  worker.call('library/activity')

/** Fetches a feed again, and gives its lines with what the parser made of them. */
export async function fetchSource(
  { worker, fetch }: { worker: WorkerClient; fetch: Route },
  { url, approvedHost, login, health: { route } }: Subscription,
): Answer<'feed/source'> {
  const { bytes = new Uint8Array(), contentType } = await fetch({
    url,
    approvedHost,
    login,
    route,
    chosen: true,
  })
  return worker.call('feed/source', { bytes, url, contentType }, { transfer: [bytes.buffer] })
}
