import { defineConfig } from '@playwright/test'
import { BROWSER_ARGS, findChromium } from './scripts/chromium.js'

// The tests run against dist/, and their fixtures start the servers they need.
export default defineConfig({
  testDir: 'tests/e2e',
  testMatch: '**/*.spec.ts',
  workers: 2,
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: { actionTimeout: 20_000, launchOptions: { executablePath: findChromium(), args: BROWSER_ARGS } },
})
