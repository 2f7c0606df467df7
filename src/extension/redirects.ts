import { checkAddress } from '../net/http/address.ts'
import { FetchFailure, netProblem } from '../net/http/failure.ts'
import { authorization } from '../net/http/login.ts'
import type { Login, Reply } from '../net/http/model.ts'
import { admit } from './admit.ts'

export interface Redirect {
  status: number
  location: string
}

/** Makes one request, and follows no redirect. */
export type FetchHop = (url: string, init: RequestInit) => Promise<Response | Redirect>

export interface Arrival extends Pick<Reply, 'url' | 'redirect'> {
  response: Response
}

const MAX_REDIRECTS = 10

/** Follows redirects hop by hop, so that each address is judged before it is requested. */
export async function follow(
  fetchHop: FetchHop,
  start: string,
  init: RequestInit,
  approvedHost?: string,
  login?: Login,
  judge = admit,
): Promise<Arrival> {
  let url = start
  let redirect: Reply['redirect']
  for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
    judge(url, start, approvedHost)
    const answer = await fetchHop(url, {
      ...init,
      headers: { ...init.headers, ...authorization({ url, login }) },
    })
    if (answer instanceof Response) return { response: answer, url, redirect }
    const { status, location } = answer
    redirect = redirect !== 'unknown' && (status === 301 || status === 308) ? 'permanent' : 'unknown'
    url = checkAddress(URL.canParse(location, url) ? new URL(location, url).href : location)
  }
  throw new FetchFailure('unexpected', netProblem('net.redirectLoop', { host: new URL(start).host }))
}
