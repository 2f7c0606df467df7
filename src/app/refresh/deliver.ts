import type { Failure, Subscription } from '../../library/index.ts'
import type { Outcome } from '../../sources/refresh/checks.ts'
import type { Reply } from '../../net/index.ts'
import type { WorkerClient } from '../platform/worker.ts'

/** Hands a reply to the worker. Its bytes are transferred, and are empty here afterwards. */
export function deliver(
  worker: WorkerClient,
  feed: Subscription,
  reply: Reply,
  more = false,
): Promise<Outcome> {
  const { bytes, url, contentType, route, etag, lastModified, redirect } = reply
  const check = {
    feed: feed.id,
    address: feed.url,
    more,
    movedTo: redirect === 'permanent' ? url : undefined,
  }
  const redirectedTo = redirect && url !== feed.url ? url : undefined
  const { hash, ...health } = feed.health
  if (!bytes) {
    const validators = { etag: etag ?? health.etag, lastModified: lastModified ?? health.lastModified, hash }
    return worker.call('library/record', { ...check, reply: { route, redirectedTo, ...validators } })
  }
  return worker.call(
    'library/deliver',
    {
      ...check,
      bytes,
      url,
      contentType,
      reply: { route, etag, lastModified, redirectedTo },
      storedHash: hash,
    },
    { transfer: [bytes.buffer] },
  )
}

export function recordFailure(
  worker: WorkerClient,
  feed: Subscription,
  { kind, code, values, message }: Failure,
  options: { retryAt?: number; more?: boolean } = {},
): Promise<Outcome> {
  const failure = { kind, code, values, message }
  return worker.call('library/record', { feed: feed.id, address: feed.url, failure, ...options })
}
