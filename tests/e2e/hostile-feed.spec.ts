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

test('a drawing, a formula or a style that is now read can still run, load and cover nothing', async ({
  app,
  page,
  publisher,
}) => {
  const bait = publisher.address('a.test/bait')
  const html = String.raw`<style>@import "${bait}"; nav, .away { display: none }</style><p class="away">Unseen</p>
    <svg width="80" height="40" aria-label="Drawing" onload="window.ran = 1" style="position: fixed; inset: 0">
      <script>window.ran = 1</script><style>@import "${bait}"; rect { fill: url(${bait}) }</style>
      <image href="${bait}"/><use href="${bait}#a"/><a href="javascript:window.ran = 1"><rect width="80" height="40"/></a>
      <set attributeName="href" to="${bait}"/><foreignObject><iframe src="${bait}"></iframe></foreignObject></svg>
    <math href="javascript:window.ran = 1"><mpadded voffset="90em" lspace="-90em" width="9999em" mathbackground="red">
      <mi href="${bait}">x</mi></mpadded><maction actiontype="statusline"><mglyph src="${bait}"/></maction></math>
    <p>\(\href{javascript:window.ran=1}{a}\) \(\includegraphics{${bait}}\) \(\style{position:fixed}{b}\) \(\class{shell}{c}\)
    \(\def\a{\a\a}\a\) \(\ref{top} \rule{9999em}{9999em} \text{&lt;img src=x onerror=window.ran=1>}\) \(\sqrt{2}\)</p>
    <p>javascript:window.ran=1 ${app.url}#/add?url=x</p>`
  const extra = '<comments>javascript:window.ran=1//</comments>'
  await app.subscribe(publisher.serve('a.test/feed', rss('Hostile', [{ title: 'Lure', html, extra }])))
  await app.open('Lure')
  const prose = app.article.locator('.prose')
  await expect(prose.locator('msqrt')).toBeVisible()
  const drawing = prose.getByRole('img', { name: 'Drawing' })
  await drawing.click()
  expect(await drawing.evaluate((image) => image.naturalWidth)).toBe(80)
  await expect(drawing).toHaveCSS('position', 'static')
  expect(decodeURIComponent(await drawing.getAttribute('src'))).not.toMatch(/bait|script|onload|iframe/)

  await expect(
    prose.locator(
      'svg, script, style, iframe, [href], [id], [voffset], mpadded[lspace], .shell, [style*="fixed"], math img',
    ),
  ).toHaveCount(0)
  await expect(prose).not.toContainText('Unseen')
  await expect(app.article.getByRole('link', { name: 'Comments' })).toHaveCount(0)
  await expect(app.sidebar).toBeVisible()
  expect((await prose.boundingBox()).height).toBeLessThan(2000)
  expect(await page.evaluate(() => window.ran)).toBeUndefined()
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
