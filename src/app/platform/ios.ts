type Device = Pick<Navigator, 'userAgent' | 'maxTouchPoints'> & { standalone?: boolean }

/** In a browser's tab on an iPhone or iPad, and not in the app that was added to its Home Screen. */
export function inIosTab({ userAgent, maxTouchPoints, standalone }: Device): boolean {
  // An iPad calls itself a Mac, but no Mac has a touch screen.
  const ios = /iPhone|iPad|iPod/.test(userAgent) || (userAgent.includes('Macintosh') && maxTouchPoints > 1)
  return ios && !standalone
}
