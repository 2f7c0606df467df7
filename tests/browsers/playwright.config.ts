import { defineConfig } from '@playwright/test'

// Playwright only runs the steps here. Its own Firefox and WebKit are patched builds, so engines/ drives the system's.
export default defineConfig({
  outputDir: '../../test-results/browsers',
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  timeout: 180_000,
  expect: { timeout: 30_000 },
  projects: [{ name: 'webkit' }, { name: 'firefox' }, { name: 'chromium' }],
})
