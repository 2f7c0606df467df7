import { rss } from '../support/feeds.ts'
import { violationsOn } from './support/axe.ts'
import { expect, test } from './support/fixtures.ts'

const HOUR = 3_600_000
const dated = (titles, apart) =>
  titles.map((title, i) => ({ title, html: '', date: Date.now() - (i + 1) * apart }))
const BRIDGE = ['Harbour bridge collapses after tanker crash', 'Tanker crash collapses the harbour bridge']

async function fill(app, publisher) {
  await app.choose('View options', 'Unsubscribe')
  for (const [name, items] of Object.entries({
    Wire: dated([BRIDGE[0], ...'Apples Bees Clouds Drums Eels'.split(' ')], HOUR),
    Paper: dated([BRIDGE[1]], 2.5 * HOUR),
    Friend: dated(['My garden', 'My kitchen'], 20 * 24 * HOUR),
  }))
    await app.subscribe(publisher.serve(`a.test/${name}`, rss(name, items)))
}

test('catching up: every part is read or cleared, and comes back with Undo', async ({
  app,
  page,
  publisher,
}) => {
  const section = (name) => page.getByRole('region', { name, exact: true })
  await fill(app, publisher)
  await app.link('Catch up').click()
  await expect(page.getByText('9 of 9 left to read')).toBeVisible()
  await expect(section('Feeds that seldom post')).toContainText('My garden')

  await page.getByRole('button', { name: /2 stories in 2 feeds/ }).click()
  await section('Topics').getByRole('link').first().click()
  await expect(app.article).toContainText('bridge')
  await page.keyboard.press('j')
  await expect(page.getByText('7 of 9 left to read')).toBeVisible()
  expect(await violationsOn(page)).toEqual([])
  await page.keyboard.press('c')
  await expect(section('Topics')).toBeHidden()
  await expect(app.article).toBeHidden()

  await app.button('Mark the rest read').click()
  await expect(app.link('Wire')).toHaveText(/Wire\s*3/)
  await app.button('Mark read: Friend').click()
  await expect(section('Feeds that seldom post')).toBeHidden()
  await page.keyboard.press('c')
  await expect(page.getByText('There is nothing left to read here.')).toBeVisible()
  for (const left of [3, 5, 7]) {
    await page.keyboard.press('z')
    await expect(page.getByText(`${left} of 9 left to read`)).toBeVisible()
  }

  publisher.serve('a.test/Paper', rss('Paper', dated([BRIDGE[1], 'Late edition'], 2.5 * HOUR)))
  await app.refresh()
  await app.button('Mark all busy feeds read').click()
  await expect(app.link('Paper')).toHaveText(/Paper\s*1/)
  await app.button('Sort in 1 new article').click()
  await expect(section('Feeds that seldom post')).toContainText('Late edition')

  await app.choose('Options for Friend', 'Favourite')
  await app.link('Settings').click()
  await page.getByLabel('Open on').selectOption('Catch up')
  await app.go()
  await expect(app.heading).toHaveText('Catch up')
  await app.offlineReady()
  await page.goto('about:blank')
  await page.context().setOffline(true)
  await app.go()
  await expect(section('Favourite feeds')).toContainText('My garden')
})

test('lists are grouped and marked by age, feeds are put in order, and searches count', async ({
  app,
  page,
  publisher,
}) => {
  const feeds = page.getByRole('list', { name: 'Feeds' }).getByRole('link')
  await fill(app, publisher)
  await app.choose('Options for Wire', 'Move up')
  await expect(feeds).toHaveText([/Friend/, /Wire/, /Paper/])
  await app.link('Paper').dragTo(app.link('Friend'), { targetPosition: { x: 40, y: 4 } })
  await expect(feeds).toHaveText([/Paper/, /Friend/, /Wire/])

  await app.link('All').click()
  await app.choose('View options', 'Group by feed')
  await expect(app.headlines).toContainText([BRIDGE[1], 'My garden', 'My kitchen', BRIDGE[0]])
  await expect(app.list.locator('p')).toHaveText(['Paper', 'Friend', 'Wire'])
  await app.choose('View options', 'Group by day')
  await expect(app.list.locator('p').first()).toHaveText(/Today|Yesterday/)
  await app.choose('Mark by age', 'Mark read if older than a month')
  await expect(app.notices).toContainText('Marked 1 article as read.')
  await expect(app.link('Friend')).toHaveText(/Friend\s*1/)

  await page.getByRole('searchbox').fill('bridge')
  await app.button('Save this search').click()
  await expect(app.link('bridge')).toHaveText(/bridge\s*2/)
  await app.link('Paper').click()
  await app.choose('Mark by age', 'After marking all, open the next feed')
  await app.button('Mark all as read').click()
  await expect(app.heading).toHaveText('Friend')
  await expect(app.link('bridge')).toHaveText(/bridge\s*1/)
})
