#!/usr/bin/env node
// The installed command: serves the app that was built when the package was packed.
import { runCommand } from './command.js'
import { serveApp } from './serve-app.js'

await runCommand(serveApp)
