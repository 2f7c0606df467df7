import { rss } from '../support/feeds.ts'
import { expect, test } from './support/fixtures.ts'

const HARBOUR = rss('Harbour', ['Tides'])
const siteWith = (...feeds) => ({
  type: 'text/html',
  body: `<!doctype html><html>${feeds.map((href) => `<link rel="alternate" type="application/rss+xml" href="${href}">`).join('')}`,
})
const guarded = (body) => ({
  handle({ method, headers }, response) {
    if (method === 'OPTIONS')
      response.writeHead(204, { 'Access-Control-Allow-Headers': 'Authorization' }).end()
    else if (headers.authorization === `Basic ${btoa('me:secret')}`) response.end(body)
    else response.writeHead(401).end()
  },
})
const inFolder = (folder, ...urls) =>
  `<opml><body><outline text="${folder}">${urls.map((url) => `<outline xmlUrl="${url}"/>`).join('')}</outline></body></opml>`

test('the default feed asks what Add feed asks, and saves no junk', async ({ app, page, publisher }) => {
  async function save(address) {
    await page.getByRole('textbox', { name: 'Default feed URL' }).fill(address)
    await app.button('Save').click()
  }
  await app.go('#/settings')
  await save(publisher.serve('blocked.test', { ...siteWith(), cors: false }))
  await expect(page.getByText('Nothing was changed.')).toBeVisible()
  await expect(app.link('blocked.test')).toBeHidden()

  publisher.serve('a.test/1', HARBOUR)
  const hills = publisher.serve('a.test/2', rss('Hills', ['Scree']))
  await save(publisher.serve('a.test', siteWith('/1', '/2')))
  await page.getByRole('radio', { name: /Hills/ }).check()
  await app.button('Save').click()
  await expect(page.getByText('Saved.', { exact: true })).toBeVisible()
  await expect(page.getByRole('textbox', { name: 'Default feed URL' })).toHaveValue(hills)
  await expect(app.link('Harbour')).toBeHidden()

  await save(publisher.serve('b.test/feed', guarded(rss('Vault', ['Gold']))))
  await page.getByLabel('User name').fill('me')
  await page.getByLabel('Password').fill('secret')
  await app.button('Save').click()
  await expect(app.link('Vault')).toBeVisible()
})

test('a broken feed gets its new address in place', async ({ app, page, publisher }) => {
  await app.importText(inFolder('Sea', publisher.serve('a.test/old', HARBOUR)))
  await app.link('Harbour').click()
  await app.choose('View options', 'Feed details')
  publisher.serve('b.test/new', rss('Harbour', ['Tides', 'Boats']))
  await app.button('Edit').click()
  await page.getByRole('textbox', { name: 'Address' }).fill(publisher.serve('c.test', siteWith()))
  await app.button('Save').click()
  await expect(page.getByRole('alert')).toContainText('web page, not a feed')
  const home = publisher.serve('b.test', siteWith('/new'))
  await page.getByRole('textbox', { name: 'Address' }).fill(home.replace('http://', ''))
  await app.button('Save').click()
  await expect(page.getByText(`Sea › ${home}new`)).toBeVisible()
  await expect(app.link('Harbour')).toHaveText(/2$/)

  const lost = publisher.address('d.test/old')
  publisher.serve('d.test', siteWith(publisher.serve('d.test/new', rss('Hills', ['Scree']))))
  await app.importText(inFolder('Land', lost))
  await page.getByRole('button', { name: 'Broken 1' }).click()
  await page.getByRole('list', { name: 'Subscriptions' }).getByRole('link').click()
  await app.button('Look for the site’s feed').click()
  await expect(page.getByRole('radio', { name: /Hills/ })).toBeChecked()
  await app.button('Save').click()
  await expect(page.getByText(`Land › ${publisher.address('d.test/new')}`)).toBeVisible()
  await page.goBack()
  await expect(page.getByRole('button', { name: 'Broken 0' })).toHaveAttribute('aria-pressed', 'true')
})

test('a password follows a feed to another origin only when asked', async ({ app, page, publisher }) => {
  await app.tryAddress(publisher.serve('a.test/feed', guarded(HARBOUR)).replace('//', '//me:secret@'))
  await app.choose('View options', 'Feed details')
  await app.button('Change the password').click()
  await expect(page.getByLabel('User name')).toHaveValue('me')

  const Location = publisher.serve('b.test/feed', guarded(rss('Harbour', ['Tides', 'Boats'])))
  const moved = {
    handle: ({ method }, response) =>
      response
        .writeHead(method === 'OPTIONS' ? 204 : 301, {
          Location,
          'Access-Control-Allow-Headers': 'Authorization',
        })
        .end(),
  }
  publisher.serve('a.test/feed', moved)
  await app.button('Check now').click()
  await expect(page.getByRole('main')).toContainText(`redirects this feed to ${Location}`)
  expect(publisher.requestsFor('b.test/feed').filter(({ headers }) => headers.authorization)).toEqual([])
  await app.button('Move the feed and send the password').click()
  await expect(app.link('Harbour')).toHaveText(/2$/)

  await app.tryAddress(publisher.serve('c.test/feed', moved).replace('//', '//me:secret@'))
  await expect(page.getByRole('alert')).toContainText(`redirects this feed to ${Location}`)
  await app.button('Subscribe').click()
  await expect(app.notices).toContainText('You already follow “Harbour”')
})

test('Add feed keeps its address and folder through the extension’s screen', async ({
  app,
  page,
  publisher,
}) => {
  const hills = publisher.serve('b.test/feed', rss('Hills', ['Scree']))
  await app.subscribe(hills)
  await app.importText(inFolder('Sea', publisher.serve('a.test/feed', HARBOUR)))
  await app.link('Sea').click()
  const blocked = publisher.serve('c.test/feed', { body: HARBOUR, cors: false })
  await app.tryAddress(blocked)
  await page.getByRole('link', { name: 'Get the extension' }).click()
  await expect(app.heading).toHaveText('Blocked feeds')
  await page.goBack()
  await expect(page.getByRole('textbox', { name: 'Feed or site address' })).toHaveValue(blocked)
  await app.subscribe(hills)
  await expect(app.notices).toContainText('It is now in “Sea”')

  await app.tryAddress(blocked)
  await app.button('Add a password').click()
  await expect(page.getByLabel('User name')).toBeFocused()
  await app.button('Keep it anyway').evaluate((button) => (button.click(), button.click()))
  await expect(app.heading).toHaveText('c.test')
  await expect(app.notices).not.toContainText('You already follow “c.test”')

  await app.link('Sea').click()
  await app.choose('Options for Sea', 'Unsubscribe from all')
  await expect(app.heading).toHaveText('Unread')
  await app.button('Undo').click()
  await expect(app.heading).toHaveText('Sea')
})

test('a paused feed says so, and a check by hand trusts no Last-Modified', async ({
  app,
  page,
  publisher,
}) => {
  let body = HARBOUR
  const stuck = {
    handle: ({ headers }, response) =>
      response
        .writeHead(headers['if-modified-since'] ? 304 : 200, {
          'Last-Modified': 'Mon, 01 Jan 2024 00:00:00 GMT',
        })
        .end(body),
  }
  await app.subscribe(publisher.serve('a.test/feed', stuck))
  await app.choose('Options for Harbour', 'Pause')
  await expect(app.link('Harbour').getByRole('img', { name: 'Paused' })).toBeVisible()
  await app.button('Refresh').click()
  await expect(app.notices).toHaveText(
    '“Harbour” is paused, so it was not checked. The other feeds have no new articles.',
  )
  await app.button('Resume').click()
  await expect(page.getByText('Checks are paused')).toBeHidden()

  body = rss('Harbour', ['Tides', 'Boats'])
  await app.choose('View options', 'Check now')
  await expect(app.notices).toContainText('1 new article')
})
