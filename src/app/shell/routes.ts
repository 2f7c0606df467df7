import type { View } from '../../library/index.ts'

export type Route =
  /** Without a view, the default feed or Unread. */
  | { screen: 'read'; view?: View; story?: number }
  | { screen: 'subscriptions'; feed?: number }
  | { screen: 'catch-up'; story?: number }
  | { screen: 'discover' | 'highlights' | 'queue' }
  | { screen: 'settings' | 'extension' | 'rules' | 'sync' | 'devices' }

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

const partsOf = (path: string): string[] => path.replace(/\/$/, '').split('/').map(decode)

export function parseRoute(hash: string): Route {
  const [path = '', query] = hash.replace(/^#\/?/, '').split('?')
  const [first, ...rest] = partsOf(path)
  if (first === 'settings' || first === 'extension' || first === 'rules' || first === 'sync')
    return { screen: first }
  if (first === 'devices' || first === 'discover' || first === 'highlights' || first === 'queue')
    return { screen: first }
  if (first === 'subscriptions') return { screen: first, feed: idOf(rest[0]) }
  const parameters = new URLSearchParams(query)
  if (first === 'catch-up') return { screen: first, story: idOf(parameters.get('story')) }
  const view = viewOf(first, rest)
  const [outer, ...inner] = partsOf(parameters.get('in') ?? '')
  const within = viewOf(outer, inner)
  if (view?.kind === 'search' && within && within.kind !== 'search') view.within = within
  return { screen: 'read', view, story: idOf(parameters.get('story')) }
}

function pathOf(view?: View): string {
  const parts: (string | number)[] = view ? [view.kind] : []
  if (view?.kind === 'feed') parts.push(view.id)
  if (view?.kind === 'folder') parts.push(...view.path)
  if (view?.kind === 'tag') parts.push(view.name)
  if (view?.kind === 'search') parts.push(view.query)
  return parts.map(encodeURIComponent).join('/')
}

export function viewHref(view?: View, story?: number): string {
  const within = view?.kind === 'search' && view.within
  const query = [within && `in=${encodeURIComponent(pathOf(within))}`, story && `story=${story}`]
    .filter(Boolean)
    .join('&')
  return `#/${pathOf(view)}${query && `?${query}`}`
}

export const sameView = (a?: View, b?: View): boolean => viewHref(a) === viewHref(b)
