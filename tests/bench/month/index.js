// npm run bench -- month [DAYS]: what three devices and 200 feeds ask of their store. It counts, and times nothing.
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fakeStore } from '../../devices/fakes/index.js'
import { bundle } from '../../support/bundle.js'
import { printTable } from '../report.js'

export async function run(days = 30) {
  const [store, scratch] = [await fakeStore('s3'), await mkdtemp(join(tmpdir(), 'tidings-bench-'))]
  try {
    const file = join(scratch, 'month.mjs')
    await writeFile(file, await bundle(join(import.meta.dirname, 'simulate.js'), 'node'))
    const articles = await (await import(file)).simulate(store.settings, Number(days))
    const { list, write, read, delete: deletes, bytesUp, bytesDown } = store.counts
    const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`
    printTable(`${days} days of three devices, 200 feeds and ${articles} articles`, [
      ['Lists', 'Writes', 'Reads', 'Deletes', 'Up', 'Down', 'Stored'],
      [
        list,
        write,
        read,
        deletes,
        megabytes(bytesUp),
        megabytes(bytesDown),
        `${megabytes(store.used())} in ${store.files.size} files`,
      ],
    ])
  } finally {
    await Promise.all([store.close(), rm(scratch, { recursive: true })])
  }
}
