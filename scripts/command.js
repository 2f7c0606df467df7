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
 * Runs a program in the package's folder, and throws unless it succeeds.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function run(program, args, options) {
  const { status, error } = spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', ...options })
  if (status !== 0)
    throw new Error(`Failed: ${[program, ...args].join(' ')}${error ? ` (${error.message})` : ''}`)
}

/**
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function npm(args, options) {
  // On Windows npm is a batch file, which only a shell can start.
  run('npm', args, { shell: process.platform === 'win32', ...options })
}
