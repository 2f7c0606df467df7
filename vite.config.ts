import { svelte } from '@sveltejs/vite-plugin-svelte'
import { defineConfig } from 'vite'
import { VitePWA } from 'vite-plugin-pwa'
import { extension } from './scripts/build/extension.ts'
import { licences, noteBundled } from './scripts/build/licences.ts'
import { fetcher } from './scripts/build/fetcher.ts'
import { manifest } from './scripts/build/manifest.ts'
import { messages } from './scripts/build/messages.ts'
import { pageWords } from './scripts/build/page-words.ts'
import { policyTag } from './scripts/build/policy-tag.ts'
import { preloadStart } from './scripts/build/preload-start.ts'
import { sizeBudget } from './scripts/build/size-budget.ts'
import { SCRIPT_TARGETS } from './scripts/build/targets.ts'
import { tooOldPage } from './scripts/build/too-old-page.ts'
import { welcomePage } from './scripts/build/welcome-page.ts'
import { worker } from './scripts/build/worker.ts'

export default defineConfig({
  // Relative addresses let one build run under any path.
  base: './',
  build: {
    target: SCRIPT_TARGETS,
    modulePreload: { polyfill: false },
    // While a style sheet loads, WebKit measures new elements as empty, and a virtual list then loses those rows.
    cssCodeSplit: false,
  },
  worker,
  plugins: [
    svelte(),
    messages(),
    pageWords(),
    policyTag(),
    preloadStart(),
    welcomePage(),
    tooOldPage(),
    sizeBudget(),
    extension(),
    licences(),
    fetcher(),
    VitePWA({
      strategies: 'injectManifest',
      srcDir: 'src/pwa',
      filename: 'sw.ts',
      injectRegister: false,
      injectManifest: {
        globPatterns: ['**/*.{html,js,css,svg,xml,woff2}', 'extension/**/*.{json,png}'],
        // A userscript manager does not install from a service worker's reply.
        globIgnores: ['**/*.user.js'],
        rollupFormat: 'iife',
        buildPlugins: { vite: [noteBundled()] },
      },
      manifest,
    }),
  ],
})
