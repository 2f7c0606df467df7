import { checkAddress } from './address.ts'
import { fetchDirect } from './direct.ts'
import type { ExtensionLink } from './extension/link.ts'
import { FetchFailure, type FailureKind } from './failure.ts'
import type { FetchRequest, Network, Reply, Route, RouteName } from './model.ts'

export { addressesFor, checkAddress } from './address.ts'
export { FetchFailure } from './failure.ts'
export { LIMITS } from './model.ts'
export type * from './model.ts'

/** Failures that belong to a route, not to the publisher, so that the next route may do better. */
const OF_THE_ROUTE: FailureKind[] = ['blocked', 'mixed-content', 'unreachable', 'private-address']

/** Gives no reply where it does not apply. `failed` is why the routes before it did not do. */
type Attempt = (request: FetchRequest, failed?: FetchFailure) => Promise<Reply | undefined>

/** The one function that reaches a publisher: it tries the route that worked last, then the others in order. */
export function createFetcher(network: Network, extension: ExtensionLink): Route {
  const direct: Route = (request) => fetchDirect(network, request)
  const hasExtension = async (): Promise<boolean> => (await extension.settled, extension.state() === 'ready')

  const routes: Record<RouteName, Attempt> = {
    direct,
    extension: async (request) => ((await hasExtension()) ? extension.fetch(request) : undefined),
    async wordpress(request, failed) {
      if ((request.expect ?? 'feed') !== 'feed' || (failed && failed.kind !== 'blocked')) return undefined
      // The extension gives the feed itself, which is better than an account of it.
      return (await hasExtension())
        ? undefined
        : (await import('./wordpress.ts')).fetchWordPress(direct, request)
    },
  }

  return async (given) => {
    const request = { ...given, url: checkAddress(given.url) }
    const names = Object.keys(routes) as RouteName[]
    let failed: FetchFailure | undefined
    for (const name of names.toSorted((a, b) => Number(b === request.route) - Number(a === request.route))) {
      // Validators belong to the reply that they came with.
      const validators = name === request.route ? {} : { etag: undefined, lastModified: undefined }
      try {
        const reply = await routes[name]({ ...request, ...validators }, failed)
        if (reply) return reply
      } catch (error) {
        if (!(error instanceof FetchFailure && OF_THE_ROUTE.includes(error.kind))) throw error
        if (failed?.kind !== 'private-address') failed = error
      }
    }
    throw failed
  }
}
