import { mayRead } from '../net/http/private-address.ts'
import { FetchFailure } from '../net/http/failure.ts'

/** Refuses a private address, asked for or reached from `start`, unless its host is the approved one. */
export function admit(url: string, start: string, approvedHost?: string): void {
  const { hostname } = new URL(url)
  if (mayRead(hostname, approvedHost)) return
  const subject = url === start ? hostname : `${new URL(start).host} redirects to ${hostname}, which`
  throw new FetchFailure(
    'private-address',
    `${subject} is a private address. Tidings reads one only when you have typed or approved it.`,
  )
}
