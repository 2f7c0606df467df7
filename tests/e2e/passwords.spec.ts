import { readFile } from 'node:fs/promises'
import { rss } from '../support/feeds.ts'
import { violationsOn } from './support/axe.ts'
import { expect, test } from './support/fixtures.ts'

const SECRET = 'sésame-42'

/** Lets pages send it a password, and answers with `then` when that is right. */
const guarded = (then) => ({
  handle({ method, headers }, response) {
    const right = headers.authorization === `Basic ${Buffer.from(`me:${SECRET}`).toString('base64')}`
    if (method === 'OPTIONS')
      response.writeHead(204, { 'Access-Control-Allow-Headers': 'Authorization' }).end()
    else if (right) then(response)
    else response.writeHead(401, { 'WWW-Authenticate': 'Basic realm="feed"' }).end()
  },
})

test('a password is asked for or typed, goes to its origin only, and is in no file', async ({
  app,
  page,
  publisher,
}) => {
  await app.tryAddress(
    publisher.serve(
      'a.test/feed',
      guarded((response) => response.end(rss('Harbour', ['Tides']))),
    ),
  )
  await page.getByLabel('User name').fill('me')
  await page.getByLabel('Password').fill('wrong')
  await app.button('Subscribe').click()
  await expect(page.getByRole('alert')).toContainText('did not accept the user name and password')
  expect(await violationsOn(page)).toEqual([])
  await page.getByLabel('Password').fill(SECRET)
  await app.button('Subscribe').click()
  await expect(app.headlines).toHaveText(['Tides'])

  const Location = publisher.serve('c.test/feed', rss('Hills', ['Scree']))
  const leading = publisher.serve(
    'b.test/feed',
    guarded((response) => response.writeHead(302, { Location }).end()),
  )
  await app.subscribe(leading.replace('//', `//me:${SECRET}@`))
  await app.refresh()
  await expect(app.notices).toHaveText(/^\s*No new articles\.\s*$/)
  expect(publisher.requestsFor('c.test/feed').map(({ headers }) => headers.authorization)).toEqual([
    undefined,
    undefined,
  ])

  for (const [screen, button] of [
    ['#/subscriptions', 'Export OPML'],
    ['#/settings', 'Download a backup'],
  ]) {
    await app.go(screen)
    const [download] = await Promise.all([page.waitForEvent('download'), app.button(button).click()])
    const text = await readFile(await download.path(), 'utf8')
    expect(text).toContain('b.test')
    expect(text + (await page.content())).not.toContain('same-42')
    await expect(page.getByText(/Passwords.* are left out/)).toBeVisible()
  }
})
