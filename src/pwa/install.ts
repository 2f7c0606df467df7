interface InstallPromptEvent extends Event {
  prompt(): Promise<unknown>
}

/** Calls `offer` with a way to install while the browser has one, and with nothing once it is used up. */
export function watchForInstall(offer: (install?: () => Promise<void>) => void): void {
  addEventListener('beforeinstallprompt', (event) => {
    event.preventDefault()
    offer(async () => {
      offer()
      await (event as InstallPromptEvent).prompt()
    })
  })
  addEventListener('appinstalled', () => offer())
}
