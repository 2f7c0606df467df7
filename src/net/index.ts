import { checkAddress } from './address.ts'
import { fetchDirect } from './direct.ts'
import type { Network, Route } from './model.ts'

export { addressesFor, checkAddress } from './address.ts'
export { FetchFailure } from './failure.ts'
export { LIMITS } from './model.ts'
export type * from './model.ts'

export function createFetcher(network: Network): Route {
  return async (request) => fetchDirect(network, { ...request, url: checkAddress(request.url) })
}
