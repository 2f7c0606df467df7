import { checkAddress } from '../net/http/address.ts'
import { download, type Downloaded } from '../net/http/download.ts'
import { noAnswer } from '../net/http/failure.ts'
import { conditions } from '../net/http/headers.ts'
import { LIMITS, type FetchRequest, type Network } from '../net/http/model.ts'
import type { admit } from './admit.ts'
import { follow, type Arrival, type FetchHop } from './redirects.ts'

/** One conditional GET, within the same limits as the page's own. */
export async function retrieve(
  fetchHop: FetchHop,
  request: FetchRequest,
  judge?: typeof admit,
): Promise<Downloaded> {
  const url = checkAddress(request.url)
  const headers = conditions(request)
  let arrival: Arrival | undefined
  const network: Network = {
    fetch: async (_, init) =>
      (arrival = await follow(fetchHop, url, init!, request.approvedHost, request.login, judge)).response,
    online: () => globalThis.navigator?.onLine ?? true,
    secure: false,
    now: Date.now,
    limits: LIMITS,
  }
  try {
    const reply = await download(network, { ...request, url }, { cache: 'no-store', headers })
    return { ...reply, url: arrival!.url, redirect: arrival!.redirect }
  } catch (thrown) {
    if (!(thrown instanceof TypeError)) throw thrown
    throw noAnswer(new URL(url).host, network.online())
  }
}
