import { ms } from '../report.js'
import { call } from './stage.js'
import { articleHtml, randomFrom, words } from './text.js'

const LENGTH = 5_000_000
const END = 'Here it ends.'

/** For each kind of body: what opens it, what it repeats, and what closes it. */
const KINDS = {
  prose: ['', articleHtml, ''],
  'one table': [
    '<table><tr><th>Port</th><th>Tide</th><th>Remarks</th></tr>',
    (random) => `<tr>${[2, 1, 8].map((count) => `<td>${words(random, count)}</td>`).join('')}</tr>`,
    '</table>',
  ],
  'one listing': ['<pre><code>', (random) => `  ${words(random, 8)}\n`, '</code></pre>'],
}

function longHtml([start, more, end]) {
  const random = randomFrom(5)
  let html = start
  while (html.length < LENGTH) html += more(random)
  return `${html}${end}<p>${END}</p>`
}

/** Runs in the page: opens a story and watches until its last words are there. */
async function watch([id, end]) {
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
  const lastPart = () => document.querySelector('.prose')?.lastChild
  const before = lastPart()
  const tasks = [0]
  new PerformanceObserver((list) => tasks.push(...list.getEntries().map(({ duration }) => duration))).observe(
    { type: 'longtask' },
  )
  const start = performance.now()
  location.hash = `#/starred?story=${id}`
  while (!lastPart() || lastPart() === before) await frame()
  const first = performance.now() - start
  while (!lastPart().textContent.includes(end)) await frame()
  const whole = performance.now() - start
  await frame()
  return [first, whole, Math.max(...tasks)]
}

/** Opens articles of 5 MB, each after a short one, and gives rows of [what, result]. */
export async function longArticle(stage) {
  const page = await stage.newProfile()
  await page.goto(stage.url)
  await page.waitForFunction(() => navigator.serviceWorker.controller)
  const feed = { url: 'https://long.test/feed', title: 'Long' }
  async function store(title, html) {
    const item = { id: title, title, html, baseUrl: feed.url, enclosures: [], categories: [] }
    return (await call(page, 'library/keep', { feed, items: [item], star: true })).ids[0]
  }
  const short = await store('Short', `<p>${END}</p>`)
  const rows = []
  for (const [name, kind] of Object.entries(KINDS)) {
    const long = await store(name, longHtml(kind))
    await call(page, 'library/settle')
    await page.evaluate(watch, [short, END])
    const [first, whole, longest] = await page.evaluate(watch, [long, END])
    rows.push([
      `A 5 MB article of ${name}: first screen, all of it, longest task`,
      `${ms(first)}, ${ms(whole)}, ${longest ? ms(longest) : 'under 50 ms'}`,
    ])
  }
  await page.context().close()
  return rows
}
