interface InstallPromptEvent extends Event {
  prompt(): Promise<unknown>
}

/** Is given a way to install while the browser has one, and nothing once it is used up. */
export type InstallListener = (install?: () => Promise<void>) => void

/**
 * The browser makes its offer once, as soon as the page has loaded, which may be before the app has. So this
 * listens from the first script on, and tells a listener that comes later what has been offered.
 */
export function watchForInstall(): (listener: InstallListener) => void {
  let current: Parameters<InstallListener>[0]
  let tell: InstallListener | undefined
  const offer: InstallListener = (install) => {
    current = install
    tell?.(install)
  }

  addEventListener('beforeinstallprompt', (event) => {
    event.preventDefault()
    offer(async () => {
      offer()
      await (event as InstallPromptEvent).prompt()
    })
  })
  addEventListener('appinstalled', () => offer())

  return (listener) => {
    tell = listener
    listener(current)
  }
}
