// Finds and installs Firefox and WebKit. Chromium, which `npm test` needs too, has chromium.js.
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { installWithApt, onPath } from './programs.js'

/** @typedef {import('./programs.js').Env} Env */

/** @param {Env} [env] */
export function findFirefox(env = process.env) {
  if (env.FIREFOX_PATH && !existsSync(env.FIREFOX_PATH))
    throw new Error(`FIREFOX_PATH is ${env.FIREFOX_PATH}, but there is no such file.`)
  return [
    env.FIREFOX_PATH ?? '',
    ...onPath(env, 'firefox-esr', 'firefox'),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    ...(env.PROGRAMFILES ? [join(env.PROGRAMFILES, 'Mozilla Firefox', 'firefox.exe')] : []),
  ].find(existsSync)
}

/**
 * WebKitGTK's small browser, provided that its driver and a display to draw on are there too.
 * @param {Env} [env]
 */
export function findWebKit(env = process.env) {
  if (!['WebKitWebDriver', 'xvfb-run', 'xauth'].every((name) => onPath(env, name).some(existsSync)))
    return undefined
  const libraries = ['/usr/libexec', ...readdirSync('/usr/lib').map((name) => join('/usr/lib', name))]
  return ['webkit2gtk-4.1', 'webkit2gtk-4.0', 'webkitgtk-6.0']
    .flatMap((name) => libraries.map((folder) => join(folder, name, 'MiniBrowser')))
    .find(existsSync)
}

const BROWSERS = {
  firefox: { find: findFirefox, packages: ['firefox-esr'] },
  webkit: {
    find: findWebKit,
    packages: ['webkit2gtk-driver', 'xvfb', 'xauth'],
  },
}

/**
 * Installs the browser if it is missing, and tells whether it is there now.
 * @param {'firefox' | 'webkit'} name
 */
export function ensureBrowser(name) {
  const { find, packages } = BROWSERS[name]
  if (find()) return true
  try {
    installWithApt([...packages, 'fonts-liberation'])
  } catch (error) {
    console.error(error.message)
  }
  return Boolean(find())
}
