import { expect } from '@playwright/test'
import { eventually } from '../support/tab.ts'

export async function readAndStar({ app }) {
  await app.link('Harbour').click()
  await app.open('Café on the quay')
  await app.article.says('Fish & chips ♥ ½ price.')
  await app.article.says('January 15, 2024')
  await app.article.role('link', 'Open original').has('href', 'https://site.example/cafe')
  expect(await app.run(() => document.title)).not.toBe('ran')
  await app.link('Harbour').says(/Harbour\s*2/)

  await app.press('j')
  await app.article.says('Two sailings a day.')
  await app.button('Star').click()
  await app.button('Star').has('aria-pressed', 'true')
  await app.row('Ferries').role('img', 'Unread').goes()
  await app.link('Starred').click()
  await app.headlines.reads(['Ferries'])
}

export async function menusAndDialogs({ app }) {
  await app.link('Harbour').click()
  await app.choose('View options', 'Oldest first')
  await app.headlines.reads(['Gulls', 'Ferries', 'Café on the quay'])
  await app.choose('View options', 'Oldest first')
  await app.headlines.reads(['Café on the quay', 'Ferries', 'Gulls'])

  await app.button('View options').click()
  await eventually(() => app.run(() => document.activeElement.role)).toMatch(/^menuitem/)
  await app.press('Escape')
  await app.screen.role('menu').goes()

  await app.press('?')
  await app.dialog.says(/star/i)
  await app.press('Escape')
  await app.dialog.goes()

  await app.link('Inland').click()
  await app.choose('View options', 'Rename folder')
  await app.dialog.role('textbox').fill('Upland')
  await app.press('Enter')
  await app.link('Upland').appears()
}

export async function onAPhone({ app }) {
  await app.resize('phone')
  await app.button('Feeds').click()
  await app.link('Hills').click()
  await app.open('Heather')
  await app.list.goes()
  await app.run(() => history.back())
  await app.row('Heather').appears()
  await app.row('Heather').role('img', 'Unread').goes()
  await app.resize('desktop')
}
