const CHECK_EVERY_MS = 3_600_000
/** After this long the person may be reading again, and their yes no longer allows a reload. */
const ACCEPTED_MS = 4000

export interface UpdateListener {
  /** A new version is ready. Only `accept` ever reloads. */
  offer(accept: () => void): void
  /**
   * The accepted version has not taken over yet: the browser waits for the old one's requests to end,
   * Chromium for up to five minutes. It is offered again when it has.
   */
  delayed(): void
}

/** Registers the service worker, and tells of new versions. */
export async function watchForUpdates({ offer, delayed }: UpdateListener): Promise<void> {
  if (!('serviceWorker' in navigator)) return
  navigator.serviceWorker.controller?.postMessage({ type: 'LAUNCHED', script: import.meta.url })
  const { Workbox } = await import('workbox-window')
  const workbox = new Workbox('./sw.js')
  let accepted = false
  let controlled = !!navigator.serviceWorker.controller

  function accept(): void {
    if (accepted) return
    accepted = true
    workbox.messageSkipWaiting()
    setTimeout(() => {
      if (accepted) delayed()
      accepted = false
    }, ACCEPTED_MS)
  }

  workbox.addEventListener('waiting', () => offer(accept))
  navigator.serviceWorker.addEventListener('controllerchange', () => {
    if (accepted) location.reload()
    // It came late, or another tab accepted it. This one reads on until the person is ready.
    else if (controlled) offer(() => location.reload())
    accepted = false
    controlled = true
  })

  const registration = await workbox.register()
  // Offline, the check fails and the next one will do.
  setInterval(() => registration?.update().catch(() => {}), CHECK_EVERY_MS)
}
