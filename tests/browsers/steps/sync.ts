import { rss } from '../../support/feeds.ts'
import { fakeServer } from '../../sync/fakes/index.js'
import { asRead, readFeed } from '../../sync/servers.ts'
import { eventually } from '../support/tab.ts'

export const syncWith = (kind) =>
  async function ({ app, publisher }, step) {
    const server = await fakeServer(kind, { readFeed }).listen('server.test')
    const { account } = server
    const [name, here, there] = ['News', 'Starred here', 'Starred there'].map(
      (words) => `${words} via ${kind}`,
    )
    const text = rss(name, [here, there])
    account.addFeed(asRead(publisher.serve(`far.test/${kind}`, text), text))
    // Drivers type only what a keyboard has.
    account.password = 'open sesame'
    try {
      await app.link('Sync').click()
      await app.screen.label('Server address').fill(server.address)
      await app.screen.label('User name').fill(account.user)
      await app.screen.label('Password or API key').fill(account.password)
      await app.button('Connect').click()
      await app.link(name).click()
      await app.open(here)
      await app.button('Star').click()
      await app.button('Star').has('aria-pressed', 'true')

      account.mark(account.entry(there), { starred: true })
      await app.link('Sync').click()
      await app.button('Sync now').click()
      await eventually(() => account.entry(here)).toMatchObject({ read: true, starred: true })
      await app.photographBoth(step, 'connected')
      await app.link(name).click()
      await app.row(there).role('img', 'Starred').appears()

      await app.link('Sync').click()
      await app.button('Disconnect').click()
      await app.button('Connect').appears()
      await app.link(name).appears()
    } finally {
      await server.close()
    }
  }
