// Prints a feed file as the JSON that parseFeed makes of it: npm run -s inspect -- FILE [URL]
import { readFile } from 'node:fs/promises'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { ensureDependencies } from './dependencies.js'
import { runCommand } from './command.js'

/** Stands in for the feed's address, so that relative links resolve. */
const DEFAULT_URL = 'https://feed.invalid/'

/** Node 20 cannot run TypeScript, so the parser is compiled in memory. */
async function loadParser() {
  ensureDependencies()
  const { build } = await import('vite')
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    publicDir: false,
    ssr: { noExternal: true },
    build: { ssr: fileURLToPath(new URL('../src/feed/index.ts', import.meta.url)), write: false },
  })
  return import(`data:text/javascript;base64,${Buffer.from(output[0].code).toString('base64')}`)
}

await runCommand(async () => {
  const [file, url = DEFAULT_URL] = process.argv.slice(2)
  if (!file) throw new Error('Usage: npm run -s inspect -- FILE [URL]')
  // npm runs scripts in the package's folder, and says in INIT_CWD where it was called.
  const bytes = await readFile(resolve(process.env.INIT_CWD ?? '.', file)).catch((error) => {
    throw new Error(`Cannot read ${file}: ${error.code === 'ENOENT' ? 'no such file' : error.message}`)
  })
  const { parseFeed } = await loadParser()
  console.log(JSON.stringify(parseFeed(new Uint8Array(bytes), { url }), null, 2))
})
