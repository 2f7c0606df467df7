import { defineConfig } from '@playwright/test'
import { findChromium } from './scripts/chromium.js'
import { LEAN_ARGS } from './tests/e2e/support/lean.ts'

/** Whole journeys, which `npm test` runs. */
const JOURNEYS = /[\\/](first-steps|offline|keeping|search|backup|catch-up|highlights)\.spec\.ts$/

// The tests run against dist/, and their fixtures start the servers they need.
export default defineConfig({
  testDir: 'tests/e2e',
  outputDir: 'test-results/e2e',
  projects: [
    { name: 'journeys', testMatch: JOURNEYS },
    { name: 'rest', testMatch: '**/*.spec.ts', testIgnore: JOURNEYS },
  ],
  workers: 2,
  fullyParallel: true,
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: { actionTimeout: 20_000, launchOptions: { executablePath: findChromium(), args: LEAN_ARGS } },
})
