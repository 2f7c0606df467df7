const CHECK_EVERY_MS = 3_600_000

/** Registers the service worker. `offer` is called when a new version is ready; only `accept` ever reloads. */
export async function watchForUpdates(offer: (accept: () => void) => void): Promise<void> {
  if (!('serviceWorker' in navigator)) return
  const { Workbox } = await import('workbox-window')
  const workbox = new Workbox('./sw.js')
  let accepted = false
  let controlled = !!navigator.serviceWorker.controller

  workbox.addEventListener('waiting', () =>
    offer(() => {
      accepted = true
      workbox.messageSkipWaiting()
    }),
  )
  navigator.serviceWorker.addEventListener('controllerchange', () => {
    if (accepted) location.reload()
    // Another tab accepted the update. This one reads on until the person is ready.
    else if (controlled) offer(() => location.reload())
    controlled = true
  })

  const registration = await workbox.register()
  // Offline, the check fails and the next one will do.
  setInterval(() => registration?.update().catch(() => {}), CHECK_EVERY_MS)
}
