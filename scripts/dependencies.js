import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { npm, ROOT } from './command.js'

/** An outer npm hands its settings down, as in `npm pack --dry-run` or `npm install --global`. */
const OWN_SETTINGS = ['--global=false', '--dry-run=false']

/** @param {string} file */
const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'))

/**
 * Whether every package in the lock file is installed at its locked version. File times would not do: a
 * checkout changes them.
 * @param {string} root
 */
export function dependenciesAreCurrent(root) {
  return Object.entries(readJson(join(root, 'package-lock.json')).packages).every(([folder, locked]) => {
    if (folder === '') return true
    const manifest = join(root, folder, 'package.json')
    // Optional packages include the binaries of every other platform.
    if (!existsSync(manifest)) return Boolean(locked.optional)
    return readJson(manifest).version === locked.version
  })
}

/** Installs the locked dependencies unless they are there. It prints only to standard error. */
export function ensureDependencies() {
  if (dependenciesAreCurrent(ROOT)) return
  console.error('Installing dependencies, which takes about a minute…')
  // Unlike `npm ci`, this keeps what is already right, and so does not pull node_modules from under a dev server.
  npm(['install', '--no-save', '--include=dev', '--no-audit', '--no-fund', ...OWN_SETTINGS], {
    // The parts of web-ext that drive Android warn of Node 20, and are never run.
    stdio: ['ignore', 'pipe', 'pipe'],
  })
}
