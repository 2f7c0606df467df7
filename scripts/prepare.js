// Builds dist/ for the package. It has to be npm's `prepare` hook, the only one that runs both for `npm pack`
// and for an install from a git URL. That hook also follows a plain install in a clone, which needs no build.
import { realpathSync } from 'node:fs'
import { build } from './build.js'
import { ROOT, runCommand } from './command.js'

const {
  npm_command: command,
  npm_config_local_prefix: project = ROOT,
  npm_config_global: global,
} = process.env
const packing = command === 'pack' || command === 'publish'
const installingElsewhere = global === 'true' || realpathSync(project) !== realpathSync(ROOT)

if (packing || installingElsewhere) await runCommand(build)
