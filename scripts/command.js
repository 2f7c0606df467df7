import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

/** The package's folder. */
export const ROOT = fileURLToPath(new URL('..', import.meta.url))

/**
 * Runs the body of a script. A failure becomes its message on standard error and exit status 1.
 * @param {() => unknown} body
 */
export async function runCommand(body) {
  try {
    await body()
  } catch (error) {
    console.error(error instanceof Error ? error.message : String(error))
    process.exitCode = 1
  }
}

/**
 * Runs a program in the package's folder, and throws unless it succeeds. Output that is piped shows only then.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function run(program, args, options) {
  const { status, error, output } = spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', ...options })
  if (status === 0) return
  const printed = output?.join('') ?? ''
  throw new Error(`${printed}Failed: ${[program, ...args].join(' ')}${error ? ` (${error.message})` : ''}`)
}

/**
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function npm(args, options) {
  // On Windows npm is a batch file, which only a shell can start.
  run('npm', args, { shell: process.platform === 'win32', ...options })
}
