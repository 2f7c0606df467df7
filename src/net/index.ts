import { checkAddress } from './http/address.ts'
import { fetchDirect } from './direct.ts'
import type { ExtensionLink, ExtensionState } from './extension/link.ts'
import { FetchFailure, type FailureKind, netProblem } from './http/failure.ts'
import { isLoginFor } from './http/login.ts'
import type { FetchRequest, Network, Reply, Route, RouteName } from './http/model.ts'

export { addressesFor, checkAddress, loginIn, withoutLogin } from './http/address.ts'
export { isPrivateHost } from './http/private-address.ts'
export { FetchFailure, netProblem } from './http/failure.ts'
export { LIMITS } from './http/model.ts'
export type * from './http/model.ts'

/** The site may be up, with only this address closed to pages. */
const CLOSED: FailureKind[] = ['blocked', 'blocked-or-down']
/** Failures that belong to a route, not to the publisher, so that the next route may do better. */
const OF_THE_ROUTE: FailureKind[] = [
  ...CLOSED,
  'mixed-content',
  'local-network',
  'unreachable',
  'offline',
  'private-address',
]

/** Gives nothing where the route does not apply. `failed` is the failure of the earlier routes. */
type Attempt = (request: FetchRequest, failed?: FetchFailure) => Promise<Reply | undefined>

/** The one function that reaches a publisher: it tries the route that worked last, then the others in order. */
export function createFetcher(network: Network, extension: ExtensionLink): Route {
  const direct: Route = (request) => fetchDirect(network, request)
  const linked = async (state: ExtensionState): Promise<boolean> => (
    await extension.settled,
    extension.state() === state
  )

  const throughApi =
    (route: RouteName): Attempt =>
    async (request, failed) => {
      // The API would give the public posts, which are not those of a feed behind a password.
      if ((request.expect ?? 'feed') !== 'feed' || request.login) return undefined
      if (failed && !CLOSED.includes(failed.kind)) return undefined
      // A route that fetches the real feed is better than rebuilding it from the API.
      if ((await linked('ready')) || (request.chosen && (await linked('userscript')))) return undefined
      const { fetchWordPress } = await import('./wordpress/index.ts')
      return fetchWordPress(direct, request, route)
    }

  const routes: Record<RouteName, Attempt> = {
    direct,
    extension: async (request) => ((await linked('ready')) ? extension.fetch(request) : undefined),
    userscript: async (request) =>
      request.chosen && request.expect !== 'file' && (await linked('userscript'))
        ? extension.fetch(request)
        : undefined,
    wordpress: throughApi('wordpress'),
    'wordpress.com': throughApi('wordpress.com'),
  }

  return async (given) => {
    const url = checkAddress(given.url)
    const request = {
      ...given,
      url,
      login: given.login && isLoginFor(given.login, url) ? given.login : undefined,
    }
    const names = Object.keys(routes) as RouteName[]
    let failed: FetchFailure | undefined
    for (const name of names.toSorted((a, b) => Number(b === request.route) - Number(a === request.route))) {
      // Validators belong to the reply that they came with.
      const validators =
        name === request.route && !request.unconditional ? {} : { etag: undefined, lastModified: undefined }
      try {
        const reply = await routes[name]({ ...request, ...validators }, failed)
        if (reply) return reply
      } catch (error) {
        if (!(error instanceof FetchFailure)) throw error
        if (error.kind === 'needs-login' && request.login && !error.values?.url) {
          throw new FetchFailure(error.kind, netProblem('net.wrongLogin', { host: new URL(url).host }))
        }
        if (!OF_THE_ROUTE.includes(error.kind)) throw error
        // The latest failure is reported, except that `private-address` stays and `blocked-or-down` replaces none.
        if (!failed || (failed.kind !== 'private-address' && error.kind !== 'blocked-or-down')) failed = error
      }
    }
    throw failed
  }
}
