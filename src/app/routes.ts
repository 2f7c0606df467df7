import type { View } from '../library/index.ts'

export type Route =
  /** Without a view, the default feed or Unread. */
  | { screen: 'read'; view?: View; story?: number }
  | { screen: 'subscriptions'; feed?: number }
  | { screen: 'settings' | 'extension' | 'rules' | 'sync' }

function decode(part: string): string {
  try {
    return decodeURIComponent(part)
  } catch {
    return part
  }
}

const idOf = (text?: string | null): number | undefined =>
  text && /^\d+$/.test(text) ? Number(text) : undefined

function viewOf(kind: string | undefined, rest: string[]): View | undefined {
  switch (kind) {
    case 'unread':
    case 'all':
    case 'starred':
    case 'today':
    case 'hidden':
      return { kind }
    case 'feed':
      return { kind, id: idOf(rest[0]) ?? 0 }
    case 'folder':
      return { kind, path: rest }
    case 'tag':
      return { kind, name: rest.join('/') }
    case 'search':
      return { kind, query: rest.join('/') }
  }
  return undefined
}

export function parseRoute(hash: string): Route {
  const [path = '', query] = hash.replace(/^#\/?/, '').split('?')
  const [first, ...rest] = path.replace(/\/$/, '').split('/').map(decode)
  if (first === 'settings' || first === 'extension' || first === 'rules' || first === 'sync')
    return { screen: first }
  if (first === 'subscriptions') return { screen: first, feed: idOf(rest[0]) }
  return { screen: 'read', view: viewOf(first, rest), story: idOf(new URLSearchParams(query).get('story')) }
}

export function viewHref(view?: View, story?: number): string {
  const parts: (string | number)[] = view ? [view.kind] : []
  if (view?.kind === 'feed') parts.push(view.id)
  if (view?.kind === 'folder') parts.push(...view.path)
  if (view?.kind === 'tag') parts.push(view.name)
  if (view?.kind === 'search') parts.push(view.query)
  return `#/${parts.map(encodeURIComponent).join('/')}${story ? `?story=${story}` : ''}`
}

export const sameView = (a?: View, b?: View): boolean => viewHref(a) === viewHref(b)
