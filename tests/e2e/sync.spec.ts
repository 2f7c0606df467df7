// Against the fakes, or against the real server that TIDINGS_SYNC_SERVER names.
import { rss } from '../support/feeds.ts'
import { fakeServer } from '../sync/fakes/index.js'
import { readFeed, realServer } from '../sync/servers.ts'
import { violationsOn } from './support/axe.ts'
import { expect, test } from './support/fixtures.ts'
import { holdServiceWorker } from './support/lean.ts'
import { readerOn } from './support/reader.ts'

const real = realServer()

async function logIn(app, { address, user, password }) {
  await app.go('#/sync')
  await app.page.getByLabel('Server address').fill(address)
  await app.page.getByLabel('User name').fill(user)
  await app.page.getByLabel('Password or API key').fill(password)
  await app.button('Connect').click()
}

async function settled(app) {
  await app.go('#/sync')
  // Unsubscribing is sent only after the 15 seconds in which it can be undone.
  await expect(app.page.getByRole('main')).toContainText(/Connected to.*just now.*Nothing is waiting/s, {
    timeout: 35_000,
  })
}

async function syncNow(app, then) {
  await app.go('#/sync')
  await app.button('Sync now').click()
  await settled(app)
  await app.go(then)
}

for (const kind of real ? ['the real server'] : ['FreshRSS', 'Miniflux']) {
  test(`two profiles keep in step through ${kind}`, async ({ app: desk, browser, site, publisher }) => {
    test.slow()
    const server = real ?? (await fakeServer(kind, { readFeed }).listen('localhost'))
    const publish = (name, items, cors) =>
      publisher.serve(`localhost/${name}.xml`, {
        body: rss(name, items, { site: publisher.address('localhost/') }),
        cors,
      })
    const context = await browser.newContext({ viewport: { width: 1440, height: 900 } })
    await context.addInitScript(holdServiceWorker)
    const other = await readerOn(await context.newPage(), site.url).launch()
    const starred = (app, title) => app.row(title).getByRole('img', { name: 'Starred' })

    await test.step('a feed and its star move to the server', async () => {
      await desk.subscribe(publish('Harbour', ['Tides', 'Boats'], true))
      await desk.open('Tides')
      await desk.button('Star').click()
      await logIn(desk, { ...server, password: 'wrong' })
      await expect(desk.page.getByRole('alert')).toContainText('password is wrong')
      expect(await violationsOn(desk.page)).toEqual([])
      await logIn(desk, server)
      await desk.page.getByRole('button', { name: /^Move all/ }).click()
      await expect(desk.page.getByRole('main')).toContainText('checks 1 feed')
      await settled(desk)
      expect(await violationsOn(desk.page)).toEqual([])
    })

    await test.step('the other profile gets them, and adds a feed that no page may read', async () => {
      await logIn(other, server)
      await settled(other)
      await other.go('#/all')
      await expect(starred(other, 'Tides')).toBeVisible()
      const html = '<p onclick="document.title = 1">Red</p><script>document.title = 1</script>'
      await other.tryAddress(publish('Garden', [{ title: 'Roses', html }], false))
      await other.open('Roses')
      await expect(other.article).toContainText('Red')
      await expect(other.article.locator('script, [onclick]')).toHaveCount(0)
      await settled(other)
    })

    await test.step('a mark made offline is sent on reconnecting, and fetched on focus', async () => {
      await syncNow(desk, '#/all')
      await expect(desk.row('Roses')).toBeVisible()
      await expect(desk.unreadDot('Roses')).toBeHidden()
      await desk.page.context().setOffline(true)
      await desk.open('Boats')
      await desk.button('Star').click()
      await desk.go('#/sync')
      await expect(desk.page.getByRole('main')).toContainText(/offline.*1 article.*waiting/s)
      await desk.page.context().setOffline(false)
      await settled(desk)
      await other.go('#/all')
      await other.page.evaluate(() => dispatchEvent(new Event('focus')))
      await expect(starred(other, 'Boats')).toBeVisible()
    })

    await test.step('disconnecting keeps everything once, and fetches directly', async () => {
      publish(
        'Harbour',
        [
          { title: 'Nets', date: Date.UTC(2024, 1, 1) },
          { title: 'Tides', date: Date.UTC(2024, 0, 31) },
        ],
        true,
      )
      await other.go('#/sync')
      await other.button('Disconnect').click()
      await expect(other.button('Connect')).toBeVisible()
      await other.link('Harbour').click()
      await expect(other.headlines).toHaveText(['Nets', 'Tides', 'Boats'])
      await expect(starred(other, 'Tides')).toBeVisible()
    })

    await test.step('unsubscribing keeps the stars', async () => {
      for (const name of ['Harbour', 'Garden']) {
        await desk.link(name).click()
        await desk.choose('View options', 'Unsubscribe')
      }
      await syncNow(desk, '#/starred')
      await expect(desk.headlines).toHaveText(['Tides', 'Boats'])
      expect(server.account?.feeds ?? []).toEqual([])
    })

    await context.close()
    await server.close?.()
  })
}
