import { rss } from '../support/feeds.ts'
import { expect, test } from './support/fixtures.ts'

test('nothing in a feed runs, submits, restyles or covers the app', async ({ app, page, publisher }) => {
  const bait = publisher.address('a.test/bait')
  const html = `<p>Plain words.</p><script>window.ran = 1</script><img src="x" onerror="window.ran = 1">
    <svg onload="window.ran = 1"><a href="javascript:window.ran = 1"><text>svg</text></a></svg>
    <a href="javascript:window.ran = 1">A script link</a><style>nav { display: none }</style>
    <link rel="stylesheet" href="${bait}"><meta http-equiv="refresh" content="0;url=${bait}"><base href="${bait}">
    <div style="position: fixed; inset: 0; background: red" class="shell notice">A cover</div><dialog open>A dialog</dialog>
    <form action="${bait}"><input name="q"><button>Send</button></form><iframe srcdoc="<script>top.ran = 1</script>"></iframe>`
  const title = 'Vec<T> & <img src=x onerror=window.ran=1> friends'
  await app.subscribe(
    publisher.serve('a.test/feed', rss('Hostile', [{ title, html, link: 'javascript:window.ran=1' }])),
  )
  await app.rows.first().click()
  await expect(app.article).toContainText('Plain words.')
  await app.article.getByText('A script link').click()

  expect(await page.evaluate(() => window.ran)).toBeUndefined()
  await expect(
    app.article
      .locator('.prose')
      .locator('script, style, link, form, input, iframe, dialog, [style], [onerror]'),
  ).toHaveCount(0)
  await expect(app.article.getByRole('link', { name: 'Open original' })).toHaveCount(0)
  await expect(app.article.getByText('A cover')).toHaveCSS('position', 'static')
  await expect(app.sidebar).toBeVisible()
  expect(publisher.requestsFor('a.test/bait')).toEqual([])
})

test('the policy in the page stops a script that gets past the sanitiser', async ({ app }) => {
  const directive = await app.page.evaluate(
    () =>
      new Promise((resolve) => {
        document.addEventListener('securitypolicyviolation', (event) => resolve(event.effectiveDirective))
        document.body.append(
          Object.assign(document.createElement('script'), { textContent: 'window.ran = 1' }),
        )
      }),
  )
  expect(directive).toBe('script-src-elem')
  expect(await app.page.evaluate(() => window.ran)).toBeUndefined()
})
