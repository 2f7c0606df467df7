import { rss } from '../support/feeds.ts'
import { serveEpisode } from './support/audio.ts'
import { violationsOn } from './support/axe.ts'
import { expect, test } from './support/fixtures.ts'

const playerOf = ({ page }) => page.getByRole('region', { name: 'Player' })
const queueOf = ({ page }) => page.getByRole('list', { name: 'Queue' })

async function fromMenu(app, title, item) {
  await app.row(title).click({ button: 'right' })
  await app.page.getByRole('menuitem', { name: item }).click()
}

async function toTheEnd(app) {
  const position = app.page.getByRole('slider', { name: 'Position' })
  await expect(position).toBeEnabled()
  await position.fill(String((await position.getAttribute('max')) - 1))
}

function noteMediaKeys() {
  const { setActionHandler } = MediaSession.prototype
  window.mediaKeys = {}
  MediaSession.prototype.setActionHandler = function (action, handler) {
    window.mediaKeys[action] = handler
    setActionHandler.call(this, action, handler)
  }
}

test('the queue is ordered, downloaded, and plays on after a restart offline', async ({
  startBrowser,
  site,
  publisher,
}) => {
  const first = await startBrowser()
  let app = await first.app.launch()
  const episode = (title, name, options) => ({
    title,
    extra: serveEpisode(publisher, `cdn.test/${name}`, options),
  })
  const items = [
    episode('One', '1.mp3'),
    episode('Two', '2.wav'),
    episode('Blocked', '3.mp3', { cors: false }),
    episode('Four', '4.mp3'),
  ]
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', items)))
  for (const title of ['Two', 'Four', 'Blocked']) await fromMenu(app, title, 'Add to queue')
  await fromMenu(app, 'One', 'Play next')
  await expect(app.list.getByRole('img', { name: 'Queued' })).toHaveCount(4)
  await app.link('Queue').click()
  await app.button('Move up').last().click()
  await expect(queueOf(app).getByRole('link')).toHaveText(['One', 'Two', 'Blocked', 'Four'])
  await expect(app.button('Move up').nth(2)).toBeFocused()
  await app.button('Download all').click()
  await expect(queueOf(app).getByRole('img', { name: 'Downloaded' })).toHaveCount(3)
  await expect(queueOf(app).getByRole('listitem').nth(2)).toContainText('could not be downloaded')
  expect(await violationsOn(app.page)).toEqual([])
  await app.offlineReady()
  await first.context.close()
  await Promise.all([site.close(), publisher.close()])

  const second = await startBrowser({ offline: true })
  await second.context.addInitScript(noteMediaKeys)
  app = second.app
  const plays = async (title) => {
    await expect(playerOf(app).getByRole('link')).toContainText(title)
    await expect(playerOf(app).getByRole('button', { name: 'Pause' })).toBeVisible()
  }
  await app.go('#/queue')
  await app.button('Play the queue').click()
  await plays('One')
  // Firefox reports an end after the failure of its audio output.
  await app.page.locator('audio').evaluate((audio) => {
    Object.defineProperty(audio, 'error', { value: {}, configurable: true })
    audio.dispatchEvent(new Event('ended'))
    delete audio.error
  })
  await app.page.evaluate(() => window.mediaKeys.nexttrack())
  await plays('Two')
  await app.page.evaluate(() => window.mediaKeys.previoustrack())
  await plays('One')
  await expect(queueOf(app).getByRole('link')).toHaveCount(4)
  await toTheEnd(app)
  await plays('Two')
  await app.choose('Sleep timer', 'At the end of this episode or story')
  await toTheEnd(app)
  await expect(playerOf(app).getByRole('link')).toContainText('Four')
  await expect(queueOf(app).getByRole('link')).toHaveText(['Blocked', 'Four'])
  await playerOf(app).getByRole('button', { name: 'Play', exact: true }).click()
  await plays('Four')

  await app.page.clock.install()
  await app.choose('Sleep timer', 'In 15 minutes')
  await app.page.clock.fastForward('14:00')
  await plays('Four')
  await app.page.clock.fastForward('01:01')
  await expect(playerOf(app).getByRole('button', { name: 'Play', exact: true })).toBeVisible()
  await app.page.getByRole('slider', { name: 'Position' }).fill('60')
  await app.link('Harbour').click()
  await expect(app.row('One')).toContainText('Played')
  await expect(app.row('Four')).toContainText('1 min left')
})

/** The test browser has no voices. These speak until `finish` is called. */
function lendVoices() {
  const voices = [
    { name: 'Cloud', lang: 'en-US', localService: false, default: true },
    { name: 'Home', lang: 'en-GB', localService: true },
    { name: 'Wolke', lang: 'de-DE', localService: false },
  ]
  let speaking
  window.spoken = []
  window.finish = () => speaking.onend()
  window.SpeechSynthesisUtterance = function (text) {
    this.text = text
  }
  Object.assign(speechSynthesis, {
    getVoices: () => voices,
    speak: (utterance) => window.spoken.push(`${(speaking = utterance).voice.name}: ${utterance.text}`),
    cancel: () => speaking.onerror({ error: 'interrupted' }),
  })
}

test('stories are read aloud in their language, and an online voice is named before it is used', async ({
  app,
  page,
  publisher,
}) => {
  const feed = (language, item) =>
    publisher.serve(
      `${language}.test/feed`,
      rss(language, [item]).replace('<channel>', `<channel><language>${language}</language>`),
    )
  const spoken = () => page.evaluate(() => window.spoken)
  const finish = () => page.evaluate(() => window.finish())
  await app.subscribe(feed('fi', 'Vuorovesi'))
  await app.open('Vuorovesi')
  await app.choose('Story options', 'Read aloud')
  await expect(playerOf(app)).toContainText('This browser has no voices')
  await page.evaluate(lendVoices)
  await app.button('Play').click()
  await expect(playerOf(app)).toContainText('no voice for Finnish')
  await app.choose('Story options', 'Add to queue')
  await app.subscribe(feed('de', 'Ebbe'))
  await fromMenu(app, 'Ebbe', 'Add to queue')

  await app.subscribe(
    feed('en', {
      title: 'Tides',
      html: '<p>It turns. <b>Nobody</b> hurries.</p><pre>code()</pre><div>Gulls.<br><br>Boats.</div>',
    }),
  )
  await app.open('Tides')
  await app.choose('Story options', 'Read aloud')
  await expect.poll(spoken).toEqual(['Home: Tides'])
  for (const paragraph of ['It turns. Nobody hurries.', 'It turns. Nobody hurries.', 'Gulls.', 'Boats.']) {
    const count = (await spoken()).length
    await finish()
    await expect.poll(spoken).toHaveLength(count + 1)
    await expect(app.article.locator('[aria-current]')).toHaveText(paragraph)
  }
  await app.link('Settings').click()
  await expect(app.article).toBeHidden()
  await finish()
  await expect(app.notices).toContainText('“Vuorovesi” could not be played')
  await expect(playerOf(app)).toContainText('“Wolke” is not on this device')
  expect(await spoken()).toEqual(
    ['Tides', 'It turns.', 'Nobody hurries.', 'Gulls.', 'Boats.'].map((text) => `Home: ${text}`),
  )
  await app.button('Play').click()
  expect((await spoken()).at(-1)).toBe('Wolke: Ebbe')
})
