import { readFileSync } from 'node:fs'
import { escapeUTF8 } from 'entities'
import type { Plugin } from 'vite'
import { parseFeed } from '../../src/feed/index.ts'

const STYLE = `:root { color-scheme: light dark }
body { font: 1.125rem/1.6 Charter, Georgia, serif; max-width: 68ch; margin: 3rem auto; padding: 0 1.25rem }
h1, h2, h3 { font-family: system-ui, sans-serif; line-height: 1.2 }
section { margin-top: 3rem }`

/** Makes the page that the welcome feed's stories link to, from the feed itself. */
export function welcomePage(): Plugin {
  return {
    name: 'tidings:welcome-page',
    generateBundle() {
      const feed = parseFeed(readFileSync('public/welcome.xml'), { url: 'https://tidings.example/' })
      const title = escapeUTF8(feed.title)
      const sections = feed.items.map(
        (item) =>
          `<section id="${new URL(item.url!).hash.slice(1)}"><h2>${escapeUTF8(item.title)}</h2>${item.html}</section>`,
      )
      const source = `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title><link rel="icon" href="icon.svg">
<link rel="alternate" type="application/rss+xml" href="welcome.xml"><style>${STYLE}</style>
<main><h1>${title}</h1><p><a href="./">Open Tidings</a></p>${sections.join('\n')}</main></html>`
      this.emitFile({ type: 'asset', fileName: 'welcome.html', source })
    },
  }
}
