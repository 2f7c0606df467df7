import type { FetchRequest, Login } from './model.ts'

/** The same origin, or the same over https, to which an http address often redirects. */
export function isLoginFor({ origin }: Login, url: string): boolean {
  return [origin, origin.replace(/^http:/, 'https:')].includes(new URL(url).origin)
}

/** The header for Basic authentication, if the login belongs to the address. */
export function authorization({ url, login }: Pick<FetchRequest, 'url' | 'login'>): Record<string, string> {
  if (!login || !isLoginFor(login, url)) return {}
  const bytes = new TextEncoder().encode(`${login.user}:${login.password}`)
  return { Authorization: `Basic ${btoa(String.fromCharCode(...bytes))}` }
}
