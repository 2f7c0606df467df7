import { expect } from '@playwright/test'
import { bundle } from '../../support/bundle.js'
import { serveApp } from '../support/fixtures.ts'
import { eventually } from '../support/tab.ts'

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
    // Four kinds of death, with and without a lock, at the opening read and at the write.
    expect(deaths).toBeGreaterThanOrEqual(4 * 2 * 2)
  } finally {
    await app.launch(site.url)
    await elsewhere.close()
  }
}

/** WebKit keeps a page for Back, and a worker frozen with it could hold the library's lock for ever. */
export async function leaveAndComeBack({ app, site }) {
  const workers = async () =>
    (await navigator.locks.query()).held.filter(({ name }) => name.startsWith('rpc-life'))
  await app.launch(`${site.url}#/starred`)
  await app.row('Ferries').appears()
  await app.run((url) => void setTimeout(() => (location.href = url)), `${site.url}welcome.html`)
  await eventually(() =>
    app.screen
      .role('link', 'Open Tidings')
      .count()
      .catch(() => 0),
  ).toBe(1)
  await eventually(() => app.run(workers)).toEqual([])

  await app.run(() => void setTimeout(() => history.back()))
  await eventually(async () => (await app.run(workers).catch(() => [])).length).toBe(1)
  await app.open('Ferries')
}
