import type { Plugin } from 'vite'
import { OLDEST } from './targets.ts'

const PAGE = `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>This browser is too old for Tidings</title><link rel="icon" href="icon.svg">
<script defer src="check-browser.js"></script>
<style>:root { color-scheme: light dark }
body { font: 1.0625rem/1.6 system-ui, -apple-system, sans-serif; max-width: 32rem; margin: 12vh auto; padding: 0 1.25rem }
h1 { font-size: 1.5rem; line-height: 1.25 }</style>
<main><img src="icon.svg" alt="" width="48" height="48">
<h1>This browser is too old for Tidings</h1>
<p>Tidings needs one of these, or a later version:</p>
<ul><li>Safari ${OLDEST.safari}<li>iOS or iPadOS ${OLDEST.safari_ios}, whichever browser you use there
<li>Firefox ${OLDEST.firefox}<li>Chrome or Edge ${OLDEST.chrome}</ul>
<p>Update the browser, then open this page again. Anything that Tidings has stored here is untouched.</p></main></html>`

/** Makes the page to which public/check-browser.js sends a browser that cannot run the app. */
export function tooOldPage(): Plugin {
  return {
    name: 'tidings:too-old-page',
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: 'too-old.html', source: PAGE })
    },
  }
}
