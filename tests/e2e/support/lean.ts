// Most tests are short, so what the browser does for each new window was more than half of their cost.
import { BROWSER_ARGS } from '../../../scripts/chromium.js'

/** Pages that Chromium renders for every window's address bar, and a process that it starts in advance. */
const UNUSED = ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'SpareRendererForSitePerProcess']

/** Chromium heeds only the last `--disable-features`, so what Playwright turns off is named again. */
const OFF_IN_PLAYWRIGHT = [
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'ThirdPartyStoragePartitioning',
]

export const LEAN_ARGS = [...BROWSER_ARGS, `--disable-features=${[...UNUSED, ...OFF_IN_PLAYWRIGHT]}`]

/** Runs in the page. The service worker stores the whole app, so it is held back until a test asks for it. */
export function holdServiceWorker() {
  if (!navigator.serviceWorker || navigator.serviceWorker.controller) return
  const { register } = ServiceWorkerContainer.prototype
  const released = new Promise((resolve) => (window.releaseServiceWorker = resolve))
  ServiceWorkerContainer.prototype.register = async function (...given) {
    await released
    return register.apply(this, given)
  }
}
