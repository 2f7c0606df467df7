import { realpathSync } from 'node:fs'
import { svelte } from '@sveltejs/vite-plugin-svelte'
import { svelteTesting } from '@testing-library/svelte/vite'
import { defineConfig } from 'vitest/config'
import { messages } from './scripts/build/messages.ts'

const NEEDS_DOM = 'tests/{app,article}/**/*.test.ts'
const COMPONENTS = 'tests/ui/**/*.test.ts'

export default defineConfig({
  plugins: [messages()],
  // In a git worktree, node_modules may be a link to a folder outside it.
  server: { fs: { allow: ['.', realpathSync('node_modules')] } },
  test: {
    setupFiles: 'tests/support/messages.ts',
    testTimeout: 60_000,
    // Vitest would leave a core free, which of two is half.
    maxWorkers: '100%',
    // A process and a DOM for each file cost more than the tests in it.
    isolate: false,
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['tests/**/*.test.ts'], exclude: [NEEDS_DOM, COMPONENTS] },
      },
      {
        extends: true,
        plugins: [svelte(), svelteTesting({ autoCleanup: false })],
        test: { name: 'dom', environment: 'jsdom', include: [NEEDS_DOM] },
      },
      {
        extends: true,
        plugins: [svelte(), svelteTesting()],
        // Components keep state in their modules, in the address and in local storage.
        test: { name: 'components', environment: 'jsdom', include: [COMPONENTS], isolate: true },
      },
    ],
  },
})
