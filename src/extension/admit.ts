import { mayRead } from '../net/http/private-address.ts'
import { FetchFailure, netProblem } from '../net/http/failure.ts'

/** Refuses a private address, asked for or reached from `start`, unless its host is the approved one. */
export function admit(url: string, start: string, approvedHost?: string): void {
  const { hostname } = new URL(url)
  if (mayRead(hostname, approvedHost)) return
  const problem =
    url === start
      ? netProblem('net.private', { host: hostname })
      : netProblem('net.redirectsToPrivate', { host: new URL(start).host, target: hostname })
  throw new FetchFailure('private-address', problem)
}
