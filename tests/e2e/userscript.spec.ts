import { readFile } from 'node:fs/promises'
import { rss } from '../support/feeds.ts'
import { MANAGERS, standIn } from '../userscript/stand-in.ts'
import { violationsOn } from './support/axe.ts'
import { expect, PHONE, test } from './support/fixtures.ts'

test.use({
  ...PHONE,
  userAgent: 'Mozilla/5.0 (Linux; Android 10; K) AppleWebKit/537.36 Chrome/140.0 Mobile EdgA/140.0',
})

/** Runs the script in every page from now on, under the stand-in manager. */
async function install(page, script) {
  const manager = standIn(MANAGERS.Userscripts)
  await page.exposeFunction(
    'send',
    (request) => new Promise((onload) => manager({ ...request, onload, onerror: onload })),
  )
  await page.addInitScript(`{
    const xmlHttpRequest = ({ url, headers, onload, onerror }) =>
      void send({ url, headers }).then((reply) => (reply ? onload(reply) : onerror()))
    const GM = { xmlHttpRequest };
    ${script}
  }`)
}

test('on a phone, a kept page becomes its feed once the userscript is there', async ({
  app,
  page,
  publisher,
}) => {
  const link = publisher.serve('b.test/story', { cors: false, body: '<p>More</p>', type: 'text/html' })
  publisher.serve('a.test/posts/pilot', { cors: false, body: rss('Pilot', [{ title: 'Tides', link }]) })
  const profile = publisher.serve('a.test/@pilot', {
    cors: false,
    type: 'text/html',
    body: '<!doctype html><html><link rel="alternate" type="application/rss+xml" href="/posts/pilot">',
  })
  publisher.serve('a.test/@pilot.rss', { cors: false, status: 404 })
  await app.go(`#/add?url=${profile}`)
  await app.button('Subscribe').click()
  await expect(page.getByRole('link', { name: 'Connect a feed server' })).toBeVisible()
  await app.button('Keep it anyway').click()
  await page.getByRole('link', { name: 'Get the userscript' }).click()

  await expect(page.getByRole('link', { name: 'Install the userscript' })).toBeVisible()
  await expect(page.locator('body')).not.toContainText('://extensions')
  expect(await violationsOn(page)).toEqual([])
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    app.button('Download the userscript').click(),
  ])
  await install(page, await readFile(await download.path(), 'utf8'))
  await page.reload()
  await expect(page.getByText('The userscript is connected')).toBeVisible()
  await app.go('#/all')
  await expect(app.row('Tides')).toBeVisible()
})
