import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { test as base, expect } from '@playwright/test'
import { serveStatic } from '../../../scripts/static-server.js'
import { DIST } from '../../e2e/support/fixtures.ts'
import { startPublisher } from '../../e2e/support/publisher.ts'
import { startGate } from '../engines/gate.ts'
import { startChromium, startFirefox } from '../engines/puppeteer.ts'
import { startWebKit } from '../engines/webkit.ts'
import { readerIn } from './reader.ts'

const ENGINES = { webkit: startWebKit, firefox: startFirefox, chromium: startChromium }

export const serveApp = () => serveStatic({ root: DIST, base: '/apps/tidings/' })

/** One browser and one library last for the whole journey. */
const lasting = (fixture) => [fixture, { scope: 'worker' }]

const server = (start) =>
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from its first parameter
  lasting(async ({}, use) => {
    const started = await start()
    await use(started)
    await started.close()
  })

export const test = base.extend({
  site: server(serveApp),
  publisher: server(startPublisher),
  gate: server(startGate),
  scratch: server(async () => {
    const folder = await mkdtemp(join(tmpdir(), 'tidings-'))
    return {
      folder,
      async file(name, text) {
        await writeFile(join(folder, name), text)
        return join(folder, name)
      },
      close: () => rm(folder, { recursive: true, force: true, maxRetries: 5 }),
    }
  }),

  reader: lasting(async ({ scratch, gate }, use, { project }) => {
    const engine = await ENGINES[project.name]({ home: scratch.folder, gate: gate.port })
    console.log(engine.version)
    const reader = readerIn(engine)
    await reader.resize('desktop')
    await use(reader)
    await engine.close()
  }),

  /** A step fails if it leaves an uncaught error or an error's notice. Its last screen is kept. */
  async app({ reader }, use, step) {
    await use(reader)
    await reader.photograph(step.outputPath('end.png'))
    expect(await reader.takeErrors()).toEqual([])
    expect(await reader.notices.role('alert').texts()).toEqual([])
    await reader.dismissNotices()
  },
})
