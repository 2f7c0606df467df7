import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { ROOT } from './command.js'
import { serveStatic } from './static-server.js'

const DEFAULT_PORT = 4747
const DIST = join(ROOT, 'dist')

const USAGE = `Usage: tidings [--port PORT] [--version]
       tidings fetch [--help]

Serves Tidings at http://localhost:${DEFAULT_PORT}/. The PORT variable also chooses a port.
Each port has a library of its own in the browser.`

/**
 * @param {string[]} args
 * @param {Record<string, string | undefined>} env
 */
export function readOptions(args, env) {
  const { values } = parseArgs({
    args,
    options: {
      port: { type: 'string', short: 'p' },
      help: { type: 'boolean', short: 'h' },
      version: { type: 'boolean', short: 'v' },
    },
  })
  const port = values.port ?? (env.PORT || String(DEFAULT_PORT))
  const [help, version] = [Boolean(values.help), Boolean(values.version)]
  if (!help && !version && (!/^\d+$/.test(port) || Number(port) > 65535)) {
    throw new Error(`The port must be a number from 0 to 65535, not "${port}".`)
  }
  return { port: Number(port), help, version }
}

/** @param {number} port */
async function listen(port) {
  try {
    return await serveStatic({ root: DIST, port })
  } catch (error) {
    if (error.code !== 'EADDRINUSE') throw error
    throw new Error(
      `Port ${port} is already in use. If Tidings is running, open http://localhost:${port}/.\n` +
        'Tidings does not move to a free port: the browser keeps your library under this exact address, ' +
        'and at another it would look empty.\n' +
        'Stop the program that holds the port, or start a separate library with --port.',
      { cause: error },
    )
  }
}

/**
 * Serves dist/ on the port that the command line asks for, and prints the address.
 * @param {() => void} [build] Makes dist/ first.
 */
export async function serveApp(build) {
  const { port, help, version } = readOptions(process.argv.slice(2), process.env)
  if (help) return console.log(USAGE)
  if (version) return console.log(JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).version)
  if (build) {
    // A busy port is reported before the build, which would replace the files of a Tidings running there.
    await (await listen(port)).close()
    build()
  }
  if (!existsSync(join(DIST, 'index.html'))) throw new Error('Tidings is not built. Run: npm run build')
  const { url } = await listen(port)
  console.log(`Tidings is at ${url} (Ctrl+C stops the server)`)
}
