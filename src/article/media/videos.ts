import { parseAddress } from '../dom/address.ts'
import { PLAYER_ORIGINS } from '../safety/policy.ts'

export interface Video {
  service: keyof typeof PLAYER_ORIGINS
  id: string
  /** Built from checked parts alone, so no parameter of the feed's choosing reaches the player. */
  playerUrl: string
}

/** The start that an address asks for in its query or fragment, as `90`, `90s`, `1m30s` or `1:30`. */
function startOf({ searchParams, hash }: URL): number {
  const time =
    searchParams.get('start') ?? searchParams.get('t') ?? new URLSearchParams(hash.slice(1)).get('t') ?? ''
  if (/^\d{1,3}(?::\d\d){1,2}$/.test(time))
    return time.split(':').reduce((sum, part) => sum * 60 + Number(part), 0)
  const [, h = 0, m = 0, s = 0] =
    /^(?:(\d{1,3})h)?(?:(\d{1,4})m)?(?:(\d{1,6})(?:\.\d+)?s?)?$/.exec(time) ?? []
  return Number(h) * 3600 + Number(m) * 60 + Number(s)
}

function youTube(url: URL): Video | undefined {
  const { hostname, pathname, searchParams } = url
  const id =
    hostname === 'youtu.be'
      ? pathname.slice(1)
      : (/^\/(?:embed|v|shorts|live)\/([^/&]+)/.exec(pathname)?.[1] ?? searchParams.get('v'))
  if (!id || !/^[\w-]{6,20}$/.test(id)) return undefined
  const query = new URLSearchParams({ autoplay: '1' })
  const start = startOf(url)
  if (start) query.set('start', String(start))
  const list = searchParams.get('list')
  if (list && /^[\w-]+$/.test(list)) query.set('list', list)
  return { service: 'YouTube', id, playerUrl: `${PLAYER_ORIGINS.YouTube}/embed/${id}?${query}` }
}

function vimeo(url: URL): Video | undefined {
  const { pathname, searchParams } = url
  const [, id, pathKey] = /^\/(?:video\/|channels\/[^/]+\/)?(\d+)(?:\/(\w+))?\/?$/.exec(pathname) ?? []
  if (!id) return undefined
  const query = new URLSearchParams({ autoplay: '1', dnt: '1' })
  // An unlisted video plays only with its key.
  const key = pathKey ?? searchParams.get('h')
  if (key && /^\w+$/.test(key)) query.set('h', key)
  const start = startOf(url)
  const playerUrl = `${PLAYER_ORIGINS.Vimeo}/video/${id}?${query}${start ? `#t=${start}s` : ''}`
  return { service: 'Vimeo', id, playerUrl }
}

/** The video behind a YouTube or Vimeo address, be it a watch page or an embed. */
export function findVideo(address: string | undefined): Video | undefined {
  const url = parseAddress(address)
  if (!url) return undefined
  if (/^(?:(?:www\.|m\.)?youtube(?:-nocookie)?\.com|youtu\.be)$/.test(url.hostname)) return youTube(url)
  if (/^(?:www\.|player\.)?vimeo\.com$/.test(url.hostname)) return vimeo(url)
  return undefined
}
