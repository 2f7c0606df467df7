// For sources: what turns their data into arrivals, and back. None of it needs a transaction.
export {
  contentOf,
  fingerprintOf,
  incomingOf,
  SERVER_ITEM,
  textOf,
  type Incoming,
} from './content/content.ts'
export { linkKeyOf } from './content/link-key.ts'
export { byParts, isUnedited } from './identity/match.ts'
export { withoutRepeats } from './identity/repeats.ts'
export type { Arrival } from './intake/policies.ts'
export { articleArrival, portableFeed, tombstoneArrival, tombstoneOf } from './intake/portable.ts'
export type { Receipt } from './intake/receive.ts'
export { upgradeSettings } from './store/format-2.ts'
export { definitionsOf, type History } from './store/format-3.ts'
