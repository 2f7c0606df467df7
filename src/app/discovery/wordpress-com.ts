import type { Failure } from '../../library/index.ts'
import { isPrivateHost } from '../../net/index.ts'
import { locate } from '../../net/wordpress/locate.ts'

/** A blocked feed that WordPress.com may host under a domain of its own. Only the person can say that it does. */
export function mayBeHosted(url: string, failure: Failure | undefined, { orSite = false } = {}): boolean {
  if (!failure?.kind.startsWith('blocked')) return false
  const { hostname, pathname } = new URL(url)
  const fits = !!locate(url) || (orSite && pathname === '/')
  return fits && !isPrivateHost(hostname) && !hostname.endsWith('.wordpress.com')
}
