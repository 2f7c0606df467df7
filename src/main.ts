import { markLanguage, wantedLanguages } from './app/text/language.ts'
import { loadMessages } from './app/text/messages.ts'
import { watchForInstall } from './pwa/install.ts'

// The worker takes as long to start as the page does, so it is started before the rest has loaded.
const spawn = (): Worker => new Worker(new URL('./worker/index.ts', import.meta.url), { type: 'module' })

let early: Worker | undefined = spawn()
const unheard: MessageEvent[] = []
early.onmessage = (message) => unheard.push(message)
early.onerror = () => (early = undefined)

/** Gives the worker that is already running, then new ones. What it said before anyone listened is said again. */
function nextWorker(): Worker {
  const worker = early ?? spawn()
  early = undefined
  worker.onmessage = worker.onerror = null
  for (const { data } of unheard.splice(0))
    queueMicrotask(() => worker.dispatchEvent(new MessageEvent('message', { data })))
  return worker
}

const onInstallOffer = watchForInstall()

// Messages come first, so that any module may use them as it loads.
const loading = loadMessages(wantedLanguages(window))
markLanguage(document)
void loading.then(() => import('./start.ts')).then(({ start }) => start(nextWorker, onInstallOffer))
