import { parseFeed as rowanmanning } from '@rowanmanning/feed-parser'
import { parseFeed as feedsmith } from 'feedsmith'
import { parseFeed as htmlparser2 } from 'htmlparser2'
import { parseFeed } from '../../../src/feed/index.ts'
import { median } from '../report.js'

const ROUNDS = 15
const TURN_MS = 150

const decoder = new TextDecoder()
const decode = (bytes) => decoder.decode(bytes)

/** Reading a character makes the engine join a string built in pieces, so no work is left for later. */
function tidings(bytes) {
  const { items } = parseFeed(bytes, { url: 'https://feeds.example/feed' })
  return items.reduce((sum, { title, html }) => sum + (title.charCodeAt(0) | html.charCodeAt(0)), 0)
}

function floor(bytes) {
  const text = decode(bytes)
  let tags = 0
  for (let at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) tags++
  return tags
}

const CONTESTANTS = {
  Tidings: tidings,
  feedsmith: (bytes) => feedsmith(decode(bytes)),
  // Its fields are getters; leaving them unread favours it.
  '@rowanmanning/feed-parser': (bytes) => rowanmanning(decode(bytes)),
  htmlparser2: (bytes) => htmlparser2(decode(bytes)).items,
  floor,
}

/** Milliseconds for one pass of each task: the median of rounds in which they take turns, after a warm-up. */
async function time(tasks) {
  const samples = tasks.map(() => [])
  for (let round = -2; round < ROUNDS; round++) {
    for (const turn of tasks.keys()) {
      // Each leaves garbage for the next, so the order rotates.
      const index = (turn + round + tasks.length * 2) % tasks.length
      const start = performance.now()
      let passes = 0
      for (; performance.now() - start < TURN_MS; passes++) await tasks[index]()
      if (round >= 0) samples[index].push((performance.now() - start) / passes)
    }
  }
  return samples.map(median)
}

/** A feed with its items repeated, each copy under its own guid and link. */
function enlarge(bytes, times) {
  const text = decode(bytes)
  const start = text.search(/<(item|entry)[\s>]/)
  const end = Math.max(text.lastIndexOf('</item>') + 7, text.lastIndexOf('</entry>') + 8)
  const copies = Array.from({ length: times }, (_, copy) =>
    text.slice(start, end).replace(/<\/(guid|id|link)>/g, `-${copy}$&`),
  )
  return new TextEncoder().encode(text.slice(0, start) + copies.join('') + text.slice(end))
}

export async function race(allFiles, more = {}) {
  const contestants = Object.entries({ ...CONTESTANTS, ...more })
  const files = []
  for (const bytes of allFiles) {
    const tries = await Promise.allSettled(contestants.map(async ([, parse]) => parse(bytes)))
    if (tries.every(({ status }) => status === 'fulfilled')) files.push(bytes)
  }
  const pass = (parse, inputs) => async () => {
    for (const bytes of inputs) await parse(bytes)
  }
  const times = await time(contestants.map(([, parse]) => pass(parse, files)))
  const [once, tenfold] = await time(
    [1, 10].map((times) =>
      pass(
        tidings,
        files.map((bytes) => enlarge(bytes, times)),
      ),
    ),
  )
  return {
    files: files.length,
    bytes: files.reduce((sum, { length }) => sum + length, 0),
    times: Object.fromEntries(contestants.map(([name], i) => [name, times[i]])),
    growth: tenfold / once,
  }
}
