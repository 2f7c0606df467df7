import { rss } from '../support/feeds.ts'
import { serveEpisode } from './support/audio.ts'
import { expect, test } from './support/fixtures.ts'

const media = ({ page }, name) =>
  page.locator('audio, video').evaluate((element, name) => element[name], name)

test('an episode plays on while browsing, resumes after a restart, and seeks offline once downloaded, though its address changes', async ({
  startBrowser,
  site,
  publisher,
}) => {
  const first = await startBrowser()
  await first.context.addInitScript(() => {
    const { setActionHandler } = MediaSession.prototype
    window.mediaKeys = {}
    MediaSession.prototype.setActionHandler = function (action, handler) {
      window.mediaKeys[action] = handler
      setActionHandler.call(this, action, handler)
    }
  })
  let app = await first.app.launch()
  const publish = (place) =>
    publisher.serve(
      'a.test/feed',
      rss('Harbour', [{ title: 'Episode one', extra: serveEpisode(publisher, place) }]),
    )
  await app.subscribe(publish('cdn.test/1.wav'))
  await app.open('Episode one')
  await expect(app.button('Play episode')).toBeVisible()
  expect(publisher.requestsFor('cdn.test/1.wav')).toEqual([])
  await app.button('Play episode').click()
  await app.button('Download').click()
  await expect(app.button('Remove download')).toBeVisible()

  await app.link('Settings').click()
  await app.page.getByLabel('Speed').selectOption('1.5×')
  await expect.poll(() => media(app, 'playbackRate')).toBe(1.5)
  await app.button('Forward 30 seconds').click()
  await expect.poll(() => media(app, 'currentTime')).toBeGreaterThan(31)
  expect(await app.page.evaluate(() => navigator.mediaSession.metadata.title)).toBe('Episode one')
  await app.page.evaluate(() => (window.mediaKeys.pause(), window.mediaKeys.seekto({ seekTime: 65 })))
  await expect(app.button('Play')).toBeVisible()
  await expect(app.page.getByRole('region', { name: 'Player' })).toContainText('1:05')
  await app.link('Harbour').click()
  publish('counter.test/e/harbour-1.wav?updated=2')
  await app.refresh()
  await app.offlineReady()
  await expect(app.row('Episode one')).toBeVisible()
  await first.context.close()
  await Promise.all([site.close(), publisher.close()])

  app = await (await startBrowser({ offline: true })).app.launch()
  await app.link('Harbour').click()
  await app.open('Episode one')
  await app.button('Resume at 1:05').click()
  await expect.poll(() => media(app, 'currentTime')).toBeGreaterThan(65.5)
  expect(await media(app, 'currentTime')).toBeLessThan(90)
  await app.page.getByRole('slider', { name: 'Position' }).fill('10')
  await expect.poll(async () => Math.floor((await media(app, 'currentTime')) / 11)).toBe(1)
  expect(await media(app, 'playbackRate')).toBe(1.5)
})

test('a download made by version 0.2 plays after its address has changed', async ({
  app,
  page,
  publisher,
}) => {
  const [before, now] = [1, 2].map((stamp) => publisher.address(`cdn.test/1.wav?updated=${stamp}`))
  const extra = `<enclosure url="${now}" type="audio/wav"/>`
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', [{ title: 'Episode one', extra }])))
  serveEpisode(publisher, 'cdn.test/source.wav')
  await page.evaluate(
    async ([url, source]) => {
      const headers = {
        'Content-Type': 'audio/wav',
        'X-About': encodeURIComponent('{"title":"Episode one","size":960044}'),
      }
      const response = new Response(await (await fetch(source)).blob(), { headers })
      await (await caches.open('tidings-episodes')).put(url, response)
    },
    [before, publisher.address('cdn.test/source.wav')],
  )
  await app.open('Episode one')
  await app.button('Play episode').click()
  await expect.poll(() => media(app, 'currentTime')).toBeGreaterThan(0)
  expect(await media(app, 'src')).toMatch(/^blob:/)
  await app.button('Remove download').click()
  await expect(app.button('Download')).toBeVisible()
})

test('chapters and the times in the notes seek the player', async ({ app, publisher }) => {
  const file = serveEpisode(publisher, 'cdn.test/1.wav')
  const body = JSON.stringify({
    version: '1.2.0',
    chapters: [
      { startTime: 90, title: 'Letters' },
      { startTime: 5, title: 'Art', toc: false },
    ],
  })
  const items = [
    {
      title: 'In the feed',
      html: 'Notes\n01:10 Knots',
      extra: `${file}<psc:chapters><psc:chapter start="00:00:40.000" title="Reef points"/></psc:chapters>`,
    },
    {
      title: 'In a file',
      extra: `${file.replace('.wav', '.wav?2')}<podcast:chapters url="${publisher.serve('cdn.test/c.json', body)}"/>`,
    },
  ]
  const playsFrom = (start) =>
    expect.poll(async () => Math.floor((await media(app, 'currentTime')) / 10) * 10).toBe(start)
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', items)))
  await app.open('In the feed')
  await app.button('Play from 01:10').click()
  await playsFrom(70)
  await app.button('0:40 Reef points').click()
  await playsFrom(40)
  await expect(app.page.getByRole('region', { name: 'Player' })).toContainText('Reef points')
  await app.open('In a file')
  await app.button('1:30 Letters').click()
  await playsFrom(90)
  await expect(app.article.getByText('Art', { exact: true })).toHaveCount(0)
})

test('a video enclosure plays where it cannot be downloaded, and says why not', async ({
  app,
  publisher,
}) => {
  const extra = serveEpisode(publisher, 'cdn.test/2', { cors: false, type: 'video/mp4' })
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', [{ title: 'Film', extra }])))
  await app.open('Film')
  await app.button('Download').click()
  await expect(app.article.getByRole('alert')).toContainText('companion extension')
  await app.button('Play episode').click()
  await expect(app.page.locator('video')).toBeVisible()
  await expect.poll(() => media(app, 'currentTime')).toBeGreaterThan(0)
  await app.button('Close the player').click()
  await expect(app.page.locator('video')).toHaveCount(0)
})

test('a position outlasts a wrong length, the closing of the player and a host without ranges', async ({
  app,
  page,
  publisher,
}) => {
  const extra = `${serveEpisode(publisher, 'cdn.test/1.wav')}<itunes:duration>40</itunes:duration>`
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', [{ title: 'Episode one', extra }])))
  await app.open('Episode one')
  await app.button('Play episode').click()
  await expect.poll(() => media(app, 'currentTime')).toBeGreaterThan(0)
  await app.button('Pause').click()
  await page.getByRole('slider', { name: 'Position' }).fill('70')
  await page.keyboard.press('s')
  await expect(app.button('Star')).toHaveAttribute('aria-pressed', 'true')
  await app.button('Close the player').click()
  await expect(app.button('Resume at 1:10')).toBeVisible()
  // The page would otherwise play what it has buffered.
  await page.reload()

  serveEpisode(publisher, 'cdn.test/1.wav', { ranges: false, cors: false })
  await app.button('Resume at 1:10').click()
  await expect(page.getByRole('region', { name: 'Player' })).toContainText('Your place at 1:10 is kept')
  await expect.poll(() => media(app, 'currentTime')).toBeGreaterThan(0.5)
  await app.button('Close the player').click()
  await page.reload()

  serveEpisode(publisher, 'cdn.test/1.wav', { ranges: false })
  await app.button('Resume at 1:10').click()
  await expect.poll(() => media(app, 'currentTime')).toBeGreaterThan(70.5)
  expect(await media(app, 'currentTime')).toBeLessThan(90)
})

test('an interrupted download says so, and a large one takes over from its stream', async ({
  app,
  page,
  context,
  publisher,
}) => {
  const large = { rate: 320_000, served: 'application/octet-stream' }
  const extra = serveEpisode(publisher, 'cdn.test/1.wav', { ...large, stalls: true })
  const parts = () =>
    page.evaluate(async () => (await (await caches.open('tidings-episodes-parts')).keys()).length)
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', [{ title: 'Episode one', extra }])))
  await app.open('Episode one')
  await app.button('Download').dblclick()
  await expect.poll(parts).toBe(1)
  await page.reload()
  await expect(app.notices).toContainText('The download of “Episode one” was interrupted.')
  await expect(app.article).toContainText('The download was interrupted.')
  expect(await parts()).toBe(0)

  serveEpisode(publisher, 'cdn.test/1.wav', large)
  await app.button('Play episode').click()
  await expect.poll(() => media(app, 'currentTime')).toBeGreaterThan(0)
  await app.button('Download').dblclick()
  await expect.poll(() => media(app, 'src')).toMatch(/^blob:/)
  await context.setOffline(true)
  await page.getByRole('slider', { name: 'Position' }).fill('110')
  await expect.poll(() => media(app, 'currentTime')).toBeGreaterThan(110.5)
  expect([await media(app, 'duration'), await parts()]).toEqual([120, 2])
  await app.button('Remove download').click()
  await expect.poll(parts).toBe(0)
})

test('a resting player follows the position that another tab stores', async ({
  app,
  page,
  context,
  publisher,
}) => {
  const extra = serveEpisode(publisher, 'cdn.test/1.wav')
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', [{ title: 'Episode one', extra }])))
  await app.open('Episode one')
  await app.button('Play episode').click()
  await expect.poll(() => media(app, 'currentTime')).toBeGreaterThan(0)
  await app.button('Pause').click()
  const other = await context.newPage()
  await other.goto(page.url())
  await other.getByRole('button', { name: 'Forward 30 seconds' }).dblclick()
  await page.getByRole('button', { name: /Resume at 1:0/ }).click()
  await expect.poll(() => media(app, 'currentTime')).toBeGreaterThan(60)
  expect(await media(app, 'currentTime')).toBeLessThan(80)
})
