// npm test: installs what is missing, builds, then runs the unit and component tests and a few whole journeys.
import { build } from './build.js'
import { ensureChromium } from './chromium.js'
import { npm, runCommand } from './command.js'

await runCommand(() => {
  build()
  process.env.CHROMIUM_PATH = ensureChromium()
  npm(['run', '--silent', 'test:unit'])
  npm(['run', '--silent', 'test:e2e', '--', '--project=journeys'])
})
