import type { Subscription } from '../../library/index.ts'

/** What there is to know of a feed that is not simply well, in one sentence. */
export function statusOf({ health, announcedUrl, expired }: Subscription): string | undefined {
  if (announcedUrl) return 'This feed has moved to a new address.'
  if (health.error) return health.error.message
  if (expired) return 'This feed has expired, and will not be updated.'
  if (health.waitingSince !== undefined) return 'Waiting for its turn: its site asked for a pause.'
}
