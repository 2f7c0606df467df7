import { serveEpisode } from '../../e2e/support/audio.ts'
import { rss } from '../../support/feeds.ts'
import { eventually } from '../support/tab.ts'

/** Each format is played once as a stream and once from its download. */
export async function playAQueue({ app, publisher }, step) {
  const names = ['streamed.mp3', 'saved.wav', 'saved.mp3', 'streamed.wav']
  const items = names.map((title) => ({
    title,
    extra: serveEpisode(publisher, `cdn.test/${title}`, { seconds: 2 }),
  }))
  await app.subscribe(publisher.serve('wireless.test/feed', rss('Wireless', items)))
  for (const name of names) {
    await app.open(name)
    await app.button('Add to queue').click()
    await app.button('Remove from queue').appears()
    if (!name.startsWith('saved')) continue
    await app.button('Download').click()
    await app.button('Remove download').appears()
  }
  await app.go('#/queue')
  await app.button('Play the queue').appears()
  await app.photographBoth(step, 'queue')
  await app.run(() => {
    window.ended = []
    addEventListener('ended', ({ target }) => window.ended.push(target.src.slice(0, 4)), true)
  })
  await app.button('Play the queue').click()
  for (const count of [1, 2, 3, 4])
    await eventually(() => app.run(() => window.ended.length)).toBeGreaterThanOrEqual(count)
  await eventually(() => app.run(() => window.ended)).toEqual(['http', 'blob', 'blob', 'http'])
  await app.screen.css('main').says('Nothing is queued')
  await app.button('Close the player').click()
}
