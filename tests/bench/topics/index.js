// How the time to group stories by topic grows with their number.
import { fileURLToPath } from 'node:url'
import { bundle } from '../../support/bundle.js'
import { median, ms, printTable, times } from '../report.js'

const HOUR = 3_600_000
const VOCABULARY = 100_000

/** Made-up stories over three days, so that each is near enough in time to be compared with all the others. */
function storiesOf(count) {
  let seed = 1
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647
  const spelled = (rank) =>
    [...(rank + 700).toString(20)].map((digit) => 'bcdfghjklmnpqrtvwxao'[parseInt(digit, 20)])
  // By Zipf's law, as in real text.
  const words = (length) => Array.from({ length }, () => spelled(Math.floor(VOCABULARY ** random())).join(''))
  let event
  return Array.from({ length: count }, (_, i) => {
    // Of every twelve stories, four are on one event.
    if (i % 12 === 0) event = words(6)
    return {
      title: (i % 12 < 4 ? [...event, ...words(2)] : words(8)).join(' '),
      excerpt: words(35).join(' '),
      feed: `feed ${Math.floor(random() * 300)}`,
      time: (i / count) * 72 * HOUR,
    }
  })
}

export async function run(...given) {
  const code = await bundle(fileURLToPath(new URL('../../../src/topics/index.ts', import.meta.url)), 'node')
  const { groupByTopic } = await import(`data:text/javascript,${encodeURIComponent(code)}`)
  const results = (given.length ? given.map(Number) : [5000, 10_000, 25_000, 50_000]).map((count) => {
    const stories = storiesOf(count)
    let topics
    const took = Array.from({ length: 5 }, () => {
      const start = performance.now()
      topics = groupByTopic(stories).length
      return performance.now() - start
    })
    return { count, topics, took: median(took) }
  })
  const first = results[0].took / results[0].count
  printTable('Grouping by topic, median of 5', [
    ['Stories', 'Topics', 'Time', 'Time for each story, against the first row'],
    ...results.map(({ count, topics, took }) => [count, topics, ms(took), times(took / count, first)]),
  ])
}
