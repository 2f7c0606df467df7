import type { Plugin } from 'vite'
import { OLDEST } from './targets.ts'
import { everyLanguage, wordsIn, type Words } from './words.ts'

const mainIn = ({ language, attributes, html }: Words): string =>
  `<main ${attributes}${language === 'en' ? '' : ' hidden'}><img src="icon.svg" alt="" width="48" height="48">
<h1>${html('page.tooOld')}</h1>
<p>${html('page.needs')}</p>
<ul><li>Safari ${OLDEST.safari}<li>${html('page.ios', { version: OLDEST.safari_ios })}
<li>Firefox ${OLDEST.firefox}<li>${html('page.chrome', { version: OLDEST.chrome })}</ul>
<p>${html('page.update')}</p></main>`

const page = (): string => `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${wordsIn('en').html('page.tooOld')}</title><link rel="icon" href="icon.svg">
<script defer src="check-browser.js"></script>
<style>:root { color-scheme: light dark }
body { font: 1.0625rem/1.6 system-ui, -apple-system, sans-serif; max-width: 32rem; margin: 12vh auto; padding: 0 1.25rem }
h1 { font-size: 1.5rem; line-height: 1.25 }</style>
${everyLanguage().map(mainIn).join('\n')}</html>`

/** Makes the page to which public/check-browser.js sends a browser that cannot run the app, and picks its language. */
export function tooOldPage(): Plugin {
  return {
    name: 'tidings:too-old-page',
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: 'too-old.html', source: page() })
    },
  }
}
