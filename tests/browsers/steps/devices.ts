import { fakeStore, realStore } from '../../devices/fakes/index.js'
import { rss } from '../../support/feeds.ts'
import { serveApp } from '../support/fixtures.ts'

/** Each address has a library of its own, so two of them in one browser are two devices. */
export async function pairTwoDevices({ app, publisher }, step) {
  const [store, laptop, phone] = await Promise.all([fakeStore('s3'), serveApp(), serveApp()])
  const { kind, address, user, secret } = realStore() ?? store.settings
  const main = app.screen.css('main')
  const synced = () => main.says(/Syncing through your storage Last synced.*Nothing is waiting/)
  const headers = { 'Access-Control-Allow-Origin': new URL(laptop.url).origin }
  try {
    await app.launch(laptop.url)
    await app.subscribe(publisher.serve('walled.test/feed', { body: rss('Garden', ['Roses']), headers }))
    await app.go('#/devices')
    await app.screen.label('Kind of storage').appears()
    await app.run((kind) => {
      const select = Object.assign(document.querySelector('main select'), { value: kind })
      select.dispatchEvent(new Event('change', { bubbles: true }))
    }, kind)
    await app.screen.label('Storage address').fill(address.replace('127.0.0.1', 'localhost'))
    await app.screen.label('Access key or user name').fill(user)
    await app.screen.label('Secret key or password').fill(secret)
    await app.button('Start syncing').click()
    await synced()
    await app.button('Pair a device').click()
    await app.screen.label('Pairing code').appears()
    const [code] = await app.screen.label('Pairing code').map((field) => field.value)
    await app.photographBoth(step, 'pairing')

    await app.launch(`${phone.url}#/devices`)
    await app.screen.label('Pairing code').fill(code)
    await app.button('Join').click()
    await synced()
    await app.link('Garden').click()
    await main.says(/Checked by \w+ on \w+/)
    await app.open('Roses')
    await app.button('Star').click()
    await app.button('Star').has('aria-pressed', 'true')
    await app.link('Sync').click()
    await synced()

    await app.launch(`${laptop.url}#/starred`)
    await app.row('Roses').appears()
    await app.link('Sync').click()
    await app.button('Disconnect').click()
    await app.button('Connect').appears()
  } finally {
    await Promise.all([store.close(), laptop.close(), phone.close()])
  }
}
