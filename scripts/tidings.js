#!/usr/bin/env node
// The installed command. It runs what was built when the package was packed.
import { existsSync, readFileSync } from 'node:fs'
import { runCommand } from './command.js'
import { serveApp } from './serve-app.js'

async function fetchFeeds() {
  const built = new URL('../dist/fetch.mjs', import.meta.url)
  if (!existsSync(built)) throw new Error('Tidings is not built. Run: npm run build')
  const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'))
  process.exitCode = await (await import(built)).main(process.argv.slice(3), version)
}

await runCommand(process.argv[2] === 'fetch' ? fetchFeeds : serveApp)
