import { existsSync } from 'node:fs'
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { chromium } from '@playwright/test'
import RssParser from 'rss-parser'
import { BROWSER_ARGS, findChromium } from '../../../scripts/chromium.js'
import { serveStatic } from '../../../scripts/static-server.js'
import { bundle } from '../../support/bundle.js'
import { printTable } from '../report.js'

const RACE = 'tests/bench/parser/race.js'
const BUILT = resolve('.cache/bench')

const WORKER = `import { race } from './browser.js'
onmessage = async ({ data }) => postMessage(await race(data))`

async function inNode(files) {
  await writeFile(join(BUILT, 'node.js'), await bundle(RACE, 'node'))
  const { race } = await import(pathToFileURL(join(BUILT, 'node.js')))
  // It needs Node's own modules, so it races only here.
  const rssParser = (bytes) => new RssParser().parseString(new TextDecoder().decode(bytes))
  return race(files, { 'rss-parser': rssParser })
}

async function inChromium(files) {
  await writeFile(join(BUILT, 'browser.js'), await bundle(RACE, 'browser'))
  await writeFile(join(BUILT, 'worker.js'), WORKER)
  await writeFile(join(BUILT, 'index.html'), '')
  const site = await serveStatic({ root: BUILT })
  const browser = await chromium.launch({ executablePath: findChromium(), args: BROWSER_ARGS })
  try {
    const page = await browser.newPage()
    await page.goto(site.url)
    const result = await page.evaluate(
      (files) =>
        new Promise((resolve, reject) => {
          const worker = new Worker('worker.js', { type: 'module' })
          worker.onmessage = ({ data }) => resolve(data)
          worker.onerror = ({ message }) => reject(new Error(message))
          worker.postMessage(files)
        }),
      files,
    )
    return [`Chromium ${browser.version()}, in a worker`, result]
  } finally {
    await Promise.all([browser.close(), site.close()])
  }
}

function report(where, { files, bytes, times, growth }) {
  const rows = Object.entries(times).map(([name, ms]) => [
    name,
    ms.toFixed(1),
    (bytes / ms / 1000).toFixed(0),
    (times.feedsmith / ms).toFixed(2),
  ])
  printTable(`${where}: ${files} files that every parser reads, ${(bytes / 1e6).toFixed(1)} MB`, [
    ['Parser', 'ms', 'MB/s', '× feedsmith'],
    ...rows,
  ])
  const peers = Object.keys(times).filter((name) => !['Tidings', 'floor'].includes(name))
  const fastest = Math.min(...peers.map((name) => times[name]))
  console.log(
    `\nTidings is ${(fastest / times.Tidings).toFixed(2)} × the fastest peer. Ten times the items take ${growth.toFixed(1)} × the time.`,
  )
}

export async function run(given) {
  const folder = given ? resolve(process.env.INIT_CWD ?? '.', given) : resolve('../shared/corpus/real')
  if (!existsSync(folder))
    return console.log(`Parser: skipped, as there is no ${folder}. Give a folder of feeds.`)
  const names = (await readdir(folder)).filter((name) => /\.(xml|rss|atom|rdf)$/i.test(name))
  if (names.length === 0) throw new Error(`${folder} has no .xml, .rss, .atom or .rdf file.`)
  const files = await Promise.all(
    names.map(async (name) => new Uint8Array(await readFile(join(folder, name)))),
  )
  await mkdir(BUILT, { recursive: true })
  report(`Node ${process.versions.node}`, await inNode(files))
  report(...(await inChromium(files)))
}
