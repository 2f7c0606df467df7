import { call } from './stage.js'
import { articleHtml, randomFrom } from './text.js'

const LENGTH = 5_000_000
const END = 'Here it ends.'

function longHtml() {
  const random = randomFrom(5)
  let html = ''
  while (html.length < LENGTH) html += articleHtml(random)
  return `${html}<p>${END}</p>`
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

/** Opens an article of 5 MB after a short one, and gives rows of [what, result]. */
export async function longArticle(stage) {
  const page = await stage.newProfile()
  await page.goto(stage.url)
  await page.waitForFunction(() => navigator.serviceWorker.controller)
  const feed = { url: 'https://long.test/feed', title: 'Long' }
  async function store(title, html) {
    const item = { id: title, title, html, baseUrl: feed.url, enclosures: [], categories: [] }
    return (await call(page, 'library/keep', { feed, items: [item], star: true })).ids[0]
  }
  const [short, long] = [await store('Short', `<p>${END}</p>`), await store('Long', longHtml())]
  await call(page, 'library/settle')
  await page.evaluate(watch, [short, END])
  const [first, whole, longest] = await page.evaluate(watch, [long, END])
  await page.context().close()
  return [
    ['A 5 MB article: first screen', `${Math.round(first)} ms`],
    ['A 5 MB article: all of it', `${Math.round(whole)} ms`],
    ['A 5 MB article: longest task', longest ? `${Math.round(longest)} ms` : 'under 50 ms'],
  ]
}
