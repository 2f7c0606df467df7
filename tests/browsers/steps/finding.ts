import { rss } from '../../support/feeds.ts'

export async function search({ app, publisher }) {
  const box = app.screen.role('searchbox', 'Search')
  const titles = ['C++ gets modules', 'Vitamin C in winter', 'Send an e-mail']
  await app.subscribe(
    publisher.serve(
      'desk.test/feed',
      rss(
        'Desk',
        titles.map((title) => ({ title, html: 'Notes.' })),
      ),
    ),
  )
  await app.link('All').click()
  await box.fill('lighthouse')
  await app.headlines.reads(['Gulls'])
  await app.list.css('mark').reads(['lighthouse'])
  await box.fill('cafe')
  await app.headlines.reads(['Café on the quay'])
  await box.fill('(C++')
  await app.screen.text(/is never closed/).appears()
  await box.fill('C++ OR email')
  await app.list.css('mark').reads(['C++', 'e-mail'])
}

export async function tagAndSaveAPage({ app, publisher }, step) {
  await app.open('C++ gets modules')
  await app.press('t')
  await app.screen.label('Add a tag').fill('Work')
  await app.press('Enter')
  await app.photographBoth(step, 'tags')
  await app.button('Done').click()
  await app.link('Work').click()
  await app.headlines.reads(['C++ gets modules'])

  const prose =
    '<p>A bowline makes a loop that will not slip, and comes undone when you want it to.</p>'.repeat(12)
  const body = `<!doctype html><title>Knots</title><article><h1>Knots</h1>${prose}</article>`
  await app.press('w')
  await app.screen.label('Page address').fill(publisher.serve('rope.test/knots', { type: 'text/html', body }))
  await app.photographBoth(step, 'save-a-page')
  await app.button('Save').click()
  await app.heading.reads(['Read later'])
  await app.open('Knots')
  await app.article.says('A bowline makes a loop')
}
