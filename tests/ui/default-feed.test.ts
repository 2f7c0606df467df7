import { screen } from '@testing-library/svelte'
import user from '@testing-library/user-event'
import { expect, it } from 'vitest'
import DefaultFeed from '../../src/ui/settings/DefaultFeed.svelte'
import { startApp } from './start-app.ts'

async function save(text) {
  const { app, show } = await startApp(({ publish }) => publish('Harbour', ['Tides']))
  show(DefaultFeed)
  await user.type(screen.getByRole('textbox', { name: 'Default feed URL' }), text)
  await user.click(screen.getByRole('button', { name: 'Save' }))
  return app.catalog
}

it('saves a feed that is already followed under its own address, and clears it', async () => {
  const catalog = await save('www.harbour.example/feed/')
  await screen.findByText('Saved.')
  expect([catalog.settings.defaultFeedUrl, catalog.feeds.size]).toEqual(['https://harbour.example/feed', 1])
  await user.click(screen.getByRole('button', { name: 'Clear' }))
  await screen.findByText(/^Cleared/)
  expect(catalog.settings.defaultFeedUrl).toBe('')
})

it('saves and subscribes offline, and says why nothing came', async () => {
  const catalog = await save('https://hills.example/feed')
  expect((await screen.findByRole('alert')).textContent).toContain('You are offline')
  expect([catalog.settings.defaultFeedUrl, catalog.feeds.size]).toEqual(['https://hills.example/feed', 2])
})

it('refuses what is no address, and changes nothing', async () => {
  const catalog = await save('two words')
  expect((await screen.findByRole('alert')).textContent).toContain('is not a web address')
  expect(catalog.settings.defaultFeedUrl).toBe('')
})

it('does not promise to open on the welcome feed, until that is saved', async () => {
  const welcomeUrl = 'https://app.example/welcome.xml'
  const { app, show } = await startApp(({ library }) => library.launch({ welcomeUrl }))
  app.platform.welcomeUrl = welcomeUrl
  show(DefaultFeed)
  screen.getByRole('textbox', { description: /^Once you follow feeds of your own/ })
  await user.click(screen.getByRole('button', { name: 'Save' }))
  expect(await screen.findByRole('textbox', { description: /^Tidings opens on this feed/ })).toHaveProperty(
    'value',
    welcomeUrl,
  )
})
