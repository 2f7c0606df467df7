import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { run } from './command.js'
import { installWithApt, onPath } from './programs.js'

const require = createRequire(import.meta.url)

/** Nothing leaves the machine, and every `*.test` host is a separate publisher on loopback. */
export const BROWSER_ARGS = [
  '--no-proxy-server',
  '--host-resolver-rules=MAP *.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE localhost',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
]

/** @typedef {import('./programs.js').Env} Env */

/**
 * The path of an installed Chromium, or undefined. A CHROMIUM_PATH that names no file is an error.
 * @param {Env} [env]
 * @returns {string | undefined}
 */
export function findChromium(env = process.env) {
  if (env.CHROMIUM_PATH) {
    if (existsSync(env.CHROMIUM_PATH)) return env.CHROMIUM_PATH
    throw new Error(`CHROMIUM_PATH is ${env.CHROMIUM_PATH}, but there is no such file.`)
  }
  for (const path of candidates(env)) if (existsSync(path) && starts(path)) return path
  return undefined
}

/**
 * The path of Chromium, installing it first if there is none.
 * @returns {string}
 */
export function ensureChromium() {
  let path = findChromium()
  for (const install of [() => installWithApt(['chromium', 'fonts-liberation']), installWithPlaywright]) {
    if (path) break
    try {
      install()
    } catch (error) {
      console.error(error.message)
    }
    path = findChromium()
  }
  if (!path)
    throw new Error('Chromium could not be installed. Install it, or set CHROMIUM_PATH to its program.')
  return path
}

/**
 * Google Chrome comes last: it ignores --load-extension.
 * @param {Env} env
 */
function* candidates(env) {
  const windowsFolders = [env.LOCALAPPDATA, env.PROGRAMFILES, env['PROGRAMFILES(X86)']].filter(Boolean)
  /** @param {string} name */
  const usualPlaces = (name) => [
    `/Applications/${name}.app/Contents/MacOS/${name}`,
    ...windowsFolders.map((folder) => join(folder, ...name.split(' '), 'Application', 'chrome.exe')),
  ]
  yield* onPath(env, 'chromium', 'chromium-browser')
  yield* usualPlaces('Chromium')
  yield playwrightChromium()
  yield* onPath(env, 'google-chrome', 'google-chrome-stable')
  yield* usualPlaces('Google Chrome')
}

function playwrightChromium() {
  try {
    return require('@playwright/test').chromium.executablePath()
  } catch {
    return ''
  }
}

/**
 * Ubuntu's chromium-browser may be a stub that only asks for the snap.
 * @param {string} path
 */
function starts(path) {
  return process.platform !== 'linux' || spawnSync(path, ['--version'], { timeout: 30_000 }).status === 0
}

function installWithPlaywright() {
  console.error("Installing Chromium with Playwright's installer…")
  run(process.execPath, [require.resolve('@playwright/test/cli'), 'install', '--no-shell', 'chromium'])
}
