import { render } from '@testing-library/svelte'
import { onTestFinished } from 'vitest'
import { App } from '../../src/app/app.svelte.ts'
import { LIMITS } from '../../src/net/index.ts'
import { SAVED } from '../../src/pwa/caches.ts'
import { connect, serve } from '../../src/rpc/index.ts'
import { openWorker, toRpcError } from '../../src/worker/methods.ts'
import { mapStore, testLibrary } from '../support/library.ts'
import Within from './Within.svelte'

/** The real app and library, joined by a message channel, with no network. `fill` stocks the library first. */
export async function startApp(fill) {
  const store = mapStore()
  await fill(testLibrary(store))
  const { port1, port2 } = new MessageChannel()
  const { methods } = openWorker({ store, now: Date.now }, (...event) => page.notify(...event))
  const page = serve(port1, methods, { toError: toRpcError })
  onTestFinished(() => port1.close())
  history.replaceState(null, '', '#/')
  const app = new App({
    window,
    worker: connect(port2),
    network: {
      fetch: () => Promise.reject(new TypeError('offline')),
      online: () => false,
      now: Date.now,
      limits: LIMITS,
    },
    extension: { state: () => 'absent', settled: Promise.resolve(), onChange() {} },
    now: Date.now,
    onePane: () => false,
    saved: SAVED,
    welcomeUrl: '',
  })
  await app.start()
  return { app, store, show: (part, props) => render(Within, { app, part, ...props }) }
}
