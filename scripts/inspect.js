// Prints a feed file as the JSON that parseFeed makes of it: npm run -s inspect -- FILE [URL]
import { readFile } from 'node:fs/promises'
import { resolve } from 'node:path'
import { runCommand } from './command.js'
import { load } from './load.js'

/** Stands in for the feed's address, so that relative links resolve. */
const DEFAULT_URL = 'https://feed.invalid/'

await runCommand(async () => {
  const [file, url = DEFAULT_URL] = process.argv.slice(2)
  if (!file) throw new Error('Usage: npm run -s inspect -- FILE [URL]')
  // npm runs scripts in the package's folder, and says in INIT_CWD where it was called.
  const bytes = await readFile(resolve(process.env.INIT_CWD ?? '.', file)).catch((error) => {
    throw new Error(`Cannot read ${file}: ${error.code === 'ENOENT' ? 'no such file' : error.message}`)
  })
  const { parseFeed } = await load('feed/index.ts')
  console.log(JSON.stringify(parseFeed(new Uint8Array(bytes), { url }), null, 2))
})
