import { written } from './written.ts'

/** Counters and share badges that do not always declare their size, by host and path. */
const TRACKERS = [
  /^feeds\d?\.feedburner\.com\/~(?:r|ff|a|f)\//,
  /^feedproxy\.google\.com\/~(?:r|ff)\//,
  /^(?:pixel|stats)\.(?:wp|wordpress)\.com\//,
  /^feeds\.wordpress\.com\/1\.0\//,
  /^feedpress\.me\/.*\.gif$/,
  /^(?:assets|feeds)\.feedblitz\.com\/(?:i|~\/i)\//,
  /^medium\.com\/_\/stat/,
  /^blogger\.googleusercontent\.com\/tracker\//,
  /^(?:www\.)?facebook\.com\/tr\/?$/,
  /^(?:[^/]+\.)?(?:doubleclick\.net|(?:google-analytics|feedsportal|quantserve|scorecardresearch)\.com)\//,
  /^(?:[^/]+\.)?met\.vgwort\.de\//,
]

export function isTracker(address: string): boolean {
  if (!address.startsWith('http')) return false
  const { hostname, pathname } = new URL(address)
  return TRACKERS.some((pattern) => pattern.test(hostname + pathname))
}

/** A width or height attribute in pixels; nothing for a percentage. */
export function declaredSize(element: Element, side: 'width' | 'height'): number | undefined {
  const pixels = /^\s*(\d{1,5})(?:\.\d+)?(?:px)?\s*$/.exec(written(element, side) ?? '')?.[1]
  return pixels === undefined ? undefined : Number(pixels)
}

const HIDING_STYLE = /(?:^|;)(?:display:none|visibility:hidden|(?:width|height):(?:0|[012]px)(?:[;!]|$))/i

/** Whether the publisher meant it to load without being seen. */
export function isInvisible(element: Element): boolean {
  return (
    (declaredSize(element, 'width') ?? Infinity) <= 2 ||
    (declaredSize(element, 'height') ?? Infinity) <= 2 ||
    written(element, 'hidden') !== undefined ||
    HIDING_STYLE.test((written(element, 'style') ?? '').replace(/\s/g, ''))
  )
}
