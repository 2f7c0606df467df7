export type Browser =
  | { family: 'chromium'; extensionsPage: string }
  | { family: 'firefox' }
  | { family: 'safari' }
  | { family: 'phone' }

/** Which steps to show. No feature tells how a browser loads extensions, so this goes by its name. */
export function browserOf({
  userAgent,
  maxTouchPoints,
}: Pick<Navigator, 'userAgent' | 'maxTouchPoints'>): Browser {
  // An iPad calls itself a Mac.
  const iPad = userAgent.includes('Macintosh') && maxTouchPoints > 1
  if (iPad || /Android|iPhone|iPad|Mobile/.test(userAgent)) return { family: 'phone' }
  if (userAgent.includes('Firefox/')) return { family: 'firefox' }
  if (userAgent.includes('Safari/') && !/Chrom(e|ium)\//.test(userAgent)) return { family: 'safari' }
  const scheme = userAgent.includes('Edg/') ? 'edge' : userAgent.includes('OPR/') ? 'opera' : 'chrome'
  return { family: 'chromium', extensionsPage: `${scheme}://extensions` }
}
