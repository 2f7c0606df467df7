// npm start: installs what is missing, builds and serves.
import { build } from './build.js'
import { runCommand } from './command.js'
import { serveApp } from './serve-app.js'

await runCommand(() => serveApp(build))
