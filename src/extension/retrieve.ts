import { checkAddress } from '../net/address.ts'
import { download, type Downloaded } from '../net/download.ts'
import { FetchFailure } from '../net/failure.ts'
import { LIMITS, type FetchRequest, type Network } from '../net/model.ts'
import { follow, type Arrival, type FetchHop } from './redirects.ts'

/** A stored validator that no header can hold is left out, and costs only a full reply. */
const HEADER_VALUE = /^[\x20-\x7e\x80-\xff]+$/

/** One conditional GET, within the same limits as the page's own. */
export async function retrieve(fetchHop: FetchHop, request: FetchRequest): Promise<Downloaded> {
  const url = checkAddress(request.url)
  const validators = { 'If-None-Match': request.etag ?? '', 'If-Modified-Since': request.lastModified ?? '' }
  const headers = Object.fromEntries(
    Object.entries(validators).filter(([, value]) => HEADER_VALUE.test(value)),
  )
  let arrival: Arrival | undefined
  const network: Network = {
    fetch: async (_, init) => (arrival = await follow(fetchHop, url, init!, request.approvedHost)).response,
    online: () => navigator.onLine,
    secure: false,
    now: Date.now,
    limits: LIMITS,
  }
  try {
    const reply = await download(network, { ...request, url }, { cache: 'no-store', headers })
    return { ...reply, url: arrival!.url, redirect: arrival!.redirect }
  } catch (thrown) {
    if (!(thrown instanceof TypeError)) throw thrown
    if (!network.online()) throw new FetchFailure('offline', 'You are offline.')
    throw new FetchFailure('unreachable', `${new URL(url).host} could not be reached.`)
  }
}
