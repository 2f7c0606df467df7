import { expect } from '@playwright/test'
import { bundle } from '../../support/bundle.js'
import { serveApp } from '../support/fixtures.ts'

export async function loseConnections({ app, site }) {
  const code = await bundle('tests/e2e/support/lost-connections.ts', 'browser')
  const elsewhere = await serveApp()
  try {
    await app.launch(`${elsewhere.url}welcome.html`)
    const { deaths, wrong } = await app.run(
      `async (code) => (await import(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })))).toggleThroughDeaths()`,
      code,
    )
    expect(wrong).toEqual([])
    expect(deaths).toBeGreaterThanOrEqual(24)
  } finally {
    await app.launch(site.url)
    await elsewhere.close()
  }
}
