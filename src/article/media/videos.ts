import { parseAddress } from '../safety/address.ts'
import { PLAYER_ORIGINS } from '../policy.ts'

export interface Video {
  service: keyof typeof PLAYER_ORIGINS
  id: string
  /** Built from checked parts alone, so no parameter of the feed's choosing reaches the player. */
  playerUrl: string
}

/** Reads `90`, `90s` and `1m30s`. */
function seconds(time: string | null): number {
  const [, h = 0, m = 0, s = 0] = /^(?:(\d{1,3})h)?(?:(\d{1,4})m)?(?:(\d{1,6})s?)?$/.exec(time ?? '') ?? []
  return Number(h) * 3600 + Number(m) * 60 + Number(s)
}

function youTube({ hostname, pathname, searchParams }: URL): Video | undefined {
  const id =
    hostname === 'youtu.be'
      ? pathname.slice(1)
      : (/^\/(?:embed|v|shorts|live)\/([^/&]+)/.exec(pathname)?.[1] ?? searchParams.get('v'))
  if (!id || !/^[\w-]{6,20}$/.test(id)) return undefined
  const query = new URLSearchParams({ autoplay: '1' })
  const start = seconds(searchParams.get('start') ?? searchParams.get('t'))
  if (start) query.set('start', String(start))
  const list = searchParams.get('list')
  if (list && /^[\w-]+$/.test(list)) query.set('list', list)
  return { service: 'YouTube', id, playerUrl: `${PLAYER_ORIGINS.YouTube}/embed/${id}?${query}` }
}

function vimeo({ pathname, searchParams }: URL): Video | undefined {
  const [, id, pathKey] = /^\/(?:video\/|channels\/[^/]+\/)?(\d+)(?:\/(\w+))?\/?$/.exec(pathname) ?? []
  if (!id) return undefined
  const query = new URLSearchParams({ autoplay: '1', dnt: '1' })
  // An unlisted video plays only with its key.
  const key = pathKey ?? searchParams.get('h')
  if (key && /^\w+$/.test(key)) query.set('h', key)
  return { service: 'Vimeo', id, playerUrl: `${PLAYER_ORIGINS.Vimeo}/video/${id}?${query}` }
}

/** The video behind a YouTube or Vimeo address, be it a watch page or an embed. */
export function findVideo(address: string | undefined): Video | undefined {
  const url = parseAddress(address)
  if (!url) return undefined
  if (/^(?:(?:www\.|m\.)?youtube(?:-nocookie)?\.com|youtu\.be)$/.test(url.hostname)) return youTube(url)
  if (/^(?:www\.|player\.)?vimeo\.com$/.test(url.hostname)) return vimeo(url)
  return undefined
}
