import { npm } from './command.js'
import { ensureDependencies } from './dependencies.js'

/** Makes dist/. It prints only to standard error, which keeps the output of `npm pack --json` readable. */
export function build() {
  ensureDependencies()
  console.error('Building Tidings…')
  npm(['run', '--silent', 'build'], {
    stdio: ['ignore', 'pipe', 'pipe'],
    env: { ...process.env, NODE_ENV: 'production' },
  })
}
