import { mount } from 'svelte'
import { App } from './app/app.svelte.ts'
import type { WorkerClient } from './app/platform/worker.ts'
import { t, wordsForProblems } from './app/text/messages.ts'
import { browserNetwork } from './net/browser.ts'
import { linkExtension } from './net/extension/link.ts'
import { SAVED } from './pwa/caches.ts'
import { watchForFiles } from './pwa/files.ts'
import type { InstallListener } from './pwa/install.ts'
import { explainMissingParts } from './pwa/missing-parts.ts'
import { stayOutOfPageCache } from './pwa/page-cache.ts'
import { watchForUpdates, type UpdateListener } from './pwa/update.ts'
import { supervise } from './rpc/index.ts'
import { leaveKeysToInputMethods } from './ui/controls/keyboard.ts'
import { layout } from './ui/layout/layout.ts'
import Shell from './ui/shell/Shell.svelte'
import './ui/styles/index.css'
import type { Events, Methods } from './worker/methods.ts'

const SLOW_LAUNCH_MS = 8000

/** A call may fail with any problem, so its failure waits until there are words for it. */
function withWordsForFailures(worker: WorkerClient): WorkerClient {
  const call = worker.call.bind(worker) as (...request: unknown[]) => Promise<unknown>
  const waiting = (...request: unknown[]): Promise<unknown> =>
    call(...request).catch(async (thrown) => {
      await wordsForProblems()
      throw thrown
    })
  return Object.assign(worker, { call: waiting })
}

/** Joins the parts, and shows the app. */
export function start(spawn: () => Worker, onInstallOffer: (listener: InstallListener) => void): void {
  explainMissingParts(t('common.missingPart'))
  leaveKeysToInputMethods(window)

  const app: App = new App({
    window,
    worker: withWordsForFailures(supervise<Methods, Events>(spawn)),
    network: browserNetwork(window),
    extension: linkExtension(window),
    now: Date.now,
    onePane: () => layout.panes === 1,
    saved: SAVED,
    welcomeUrl: new URL('welcome.xml', location.href).href,
  })

  const started = app.start()
  mount(Shell, { target: document.body, props: { app } })
  stayOutOfPageCache(app.worker)

  // A phone may freeze another tab while it holds the library's lock.
  const slow = setTimeout(() => {
    app.notices.show({ topic: 'launch', text: t('shell.slowLaunch'), lasting: true })
  }, SLOW_LAUNCH_MS)
  void started.then(() => {
    clearTimeout(slow)
    app.notices.dismiss('launch')
    void wordsForProblems()
  })

  onInstallOffer((install) => (app.install = install))
  watchForFiles((files) => app.try(started.then(() => app.openFiles(files))))

  if (import.meta.env.PROD) {
    const tell = (text: string, run?: () => void): void =>
      app.notices.show({
        topic: 'update',
        text,
        action: run && { label: t('shell.update'), run },
        lasting: true,
      })
    const listener: UpdateListener = {
      offer: (accept) => tell(t('shell.updateReady'), accept),
      delayed: () => tell(t('shell.updateDelayed')),
    }
    // Private windows may refuse service workers; the app then works online only.
    started.then(() => watchForUpdates(listener)).catch(() => {})
  }
}
