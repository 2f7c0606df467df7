import { expect } from '@playwright/test'
import { rss } from '../../support/feeds.ts'

export async function highlightAndExport({ app, publisher }, step) {
  const html = '<p>Salt dries the nets. Tar keeps the <b>hull</b> tight.</p>'
  await app.subscribe(publisher.serve('yard.test/feed', rss('Yard', [{ title: 'Upkeep', html }])))
  await app.open('Upkeep')
  await app.press('h')
  await app.button('Highlight').click()
  await app.article.css('mark').reads(['Salt dries the nets.'])
  await app.article.css('mark').click()
  await app.dialog.css('textarea').fill('Ask the cooper')
  await app.button('Save').click()
  await app.dialog.goes()
  await app.photographBoth(step, 'highlight')
  await app.choose('Story options', 'Export as Markdown')
  await app.dialog.css('input').click()
  expect(await app.button('Export').download()).toMatch(
    /> Salt dries the nets.\n\nAsk the cooper\n.*\*\*hull\*\*/s,
  )
}
