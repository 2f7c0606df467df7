import { npm } from './command.js'
import { ensureDependencies } from './dependencies.js'

/** Makes dist/. It prints only to standard error, which keeps the output of `npm pack --json` readable. */
export function build() {
  ensureDependencies()
  npm(['run', '--silent', 'build'], {
    stdio: ['ignore', 2, 2],
    env: { ...process.env, NODE_ENV: 'production' },
  })
}
