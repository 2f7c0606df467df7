import { cp } from 'node:fs/promises'
import { join } from 'node:path'
import { serveStatic } from '../../../scripts/static-server.js'
import { DIST } from '../../e2e/support/fixtures.ts'
import { rebuild } from '../../e2e/support/rebuild.ts'
import { eventually } from '../support/tab.ts'

export async function outliveAnUpdate({ app, scratch }) {
  const root = join(scratch.folder, 'site')
  await cp(DIST, root, { recursive: true })
  const copy = await serveStatic({ root })
  const script = () => app.run(() => document.querySelector('script[type=module]').src).catch(() => '')
  try {
    await app.launch(copy.url)
    await app.offlineReady()
    await app.launch(copy.url)
    await app.row('Start here').appears()
    await rebuild(root)
    await app.run(async () => void (await (await navigator.serviceWorker.ready).update()))
    await app.notices.says('A new version')

    // As when it is accepted in another tab.
    await app.run(async () => {
      const { waiting } = await navigator.serviceWorker.ready
      waiting.postMessage({ type: 'SKIP_WAITING' })
      await new Promise(
        (resolve) => (waiting.onstatechange = () => waiting.state === 'activated' && resolve()),
      )
    })
    await app.open('Start here')
    await app.link('Settings').click()
    await app.heading.reads(['Settings'])

    const next = (await script()).replace(/\.js$/, '2.js')
    // A real click could not be confirmed, since the page is gone by then.
    await app.button('Update').map((button) => void setTimeout(() => button.click()))
    await eventually(script).toBe(next)
    await app.heading.reads(['Settings'])
  } finally {
    await copy.close()
  }
}
