import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { run } from './command.js'

/** @typedef {Record<string, string | undefined>} Env */

/**
 * Every place on PATH where a program of one of these names could be.
 * @param {Env} env
 * @param {string[]} names
 */
export function onPath(env, ...names) {
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean)
  const suffix = process.platform === 'win32' ? '.exe' : ''
  return names.flatMap((name) => folders.map((folder) => join(folder, name + suffix)))
}

/**
 * Installs Debian packages. Where there is no apt-get it does nothing.
 * @param {string[]} packages
 */
export function installWithApt(packages) {
  if (!onPath(process.env, 'apt-get').some(existsSync)) return
  console.error(`Installing ${packages.join(', ')} with apt-get…`)
  // With -n, sudo fails instead of waiting for a password.
  const [program, ...prefix] = process.getuid?.() === 0 ? ['env'] : ['sudo', '-n', 'env']
  const apt = [...prefix, 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-q', '-o', 'DPkg::Lock::Timeout=120']
  run(program, [...apt, 'update'])
  run(program, [...apt, 'install', '-y', '--no-install-recommends', ...packages])
}
