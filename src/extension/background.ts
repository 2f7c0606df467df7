import { followPage } from './button.ts'
import { inject } from './injection.ts'
import { pairedOrigins } from './pairing.ts'
import { watchRedirects } from './redirect-watch.ts'
import { openSession } from './session.ts'

const fetchHop = watchRedirects()
/** Each open session's end, with its origin. */
const sessions = new Map<() => void, string>()
let paired = pairedOrigins()
let injecting = Promise.resolve()

function applyPairing(): void {
  paired = pairedOrigins()
  injecting = injecting
    .then(async () => {
      const origins = await paired
      for (const [end, origin] of sessions) if (!origins.includes(origin)) end()
      await inject(origins)
    })
    .catch(console.error)
}

chrome.runtime.onConnect.addListener((port) => {
  // The browser fills in the sender; nothing that a page says has a part in this.
  const origin = port.sender?.origin ?? ''
  const admitted = paired.then((origins) => origins.includes(origin))
  const end = openSession(port, admitted, fetchHop, () => sessions.delete(end))
  sessions.set(end, origin)
})

chrome.action.onClicked.addListener(followPage)
chrome.storage.onChanged.addListener(applyPairing)
chrome.permissions.onAdded.addListener(applyPairing)
// These two only have to wake the worker. Being switched back on has no event, so every start applies the pairing.
chrome.runtime.onInstalled.addListener(() => {})
chrome.runtime.onStartup.addListener(() => {})
applyPairing()
