import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { installWithApt, onPath } from './programs.js'

const IN_NAMESPACE = ['sh', '-c', 'PATH="$PATH:/usr/sbin:/sbin" ip link set lo up && exec "$@"', 'sh']

/**
 * The words to put before a command so that it runs with no network but a loopback of its own. There are
 * none where the system has no such thing to give.
 * @returns {string[]}
 */
export function loopbackOnly() {
  if (process.platform !== 'linux') return []
  const root = process.getuid?.() === 0
  if (root && !onPath({ PATH: `${process.env.PATH}:/usr/sbin:/sbin` }, 'ip').some(existsSync))
    installWithApt(['iproute2'])
  const options = root ? ['--net'] : ['--net', '--map-current-user', '--keep-caps']
  const works = spawnSync('unshare', [...options, ...IN_NAMESPACE, 'true']).status === 0
  return works ? ['unshare', ...options, ...IN_NAMESPACE] : []
}
