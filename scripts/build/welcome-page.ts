import type { Plugin } from 'vite'
import { inLanguage } from '../../src/messages/languages.ts'
import { everyLanguage, type Words } from './words.ts'

/** A story is the messages `guide.ID.title` and `guide.ID.1` onwards, a paragraph each. */
const STORIES = ['start', 'offline', 'keys', 'blocked', 'more']
const PUBLISHED = Date.UTC(2026, 11, 20)

const STYLE = `:root { color-scheme: light dark }
body { font: 1.125rem/1.6 Charter, Georgia, serif; max-width: 68ch; margin: 3rem auto; padding: 0 1.25rem }
h1, h2, h3 { font-family: system-ui, sans-serif; line-height: 1.2 }
section { margin-top: 3rem }`

const bodyOf = ({ keys, html }: Words, id: string): string =>
  keys(`guide.${id}.`)
    .filter((key) => /\d$/.test(key))
    .map((key) => `<p>${html(key)}</p>`)
    .join('\n')

function feedIn(words: Words): string {
  const { language, html } = words
  const title = html('common.welcome')
  // A story's link is part of what identifies it, so it is the same in every language.
  const items = STORIES.map(
    (id, index) => `    <item>
      <title>${html(`guide.${id}.title`)}</title>
      <link>welcome.html#${id}</link>
      <guid isPermaLink="false">tidings-${id}</guid>
      <dc:creator>Tidings</dc:creator>
      <pubDate>${new Date(PUBLISHED + (STORIES.length - index) * 60_000).toUTCString()}</pubDate>
      <description><![CDATA[
${bodyOf(words, id).replaceAll('&quot;', '"')}
      ]]></description>
    </item>`,
  )
  return `<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0" xmlns:dc="http://purl.org/dc/elements/1.1/">
  <channel>
    <title>${title}</title>
    <link>welcome.html</link>
    <description>${html('guide.description')}</description>
    <language>${language}</language>
    <image><url>icon.svg</url><title>${title}</title><link>welcome.html</link></image>
${items.join('\n')}
  </channel>
</rss>
`
}

function pageIn(words: Words, others: Words[]): string {
  const { attributes, html } = words
  const sections = STORIES.map(
    (id) => `<section id="${id}"><h2>${html(`guide.${id}.title`)}</h2>${bodyOf(words, id)}</section>`,
  )
  const links = others.map(
    ({ language, attributes }) =>
      ` · <a ${attributes} href="${inLanguage('welcome.html', language)}">${new Intl.DisplayNames(language, { type: 'language' }).of(language)}</a>`,
  )
  return `<!doctype html>
<html ${attributes}><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${html('common.welcome')}</title><link rel="icon" href="icon.svg">
<link rel="alternate" type="application/rss+xml" href="welcome.xml"><style>${STYLE}</style>
<main><h1>${html('common.welcome')}</h1><p><a href="./">${html('guide.open')}</a>${links.join('')}</p>${sections.join('\n')}</main></html>`
}

/** The welcome feed and the page that its stories link to, in each language, by file name. */
export function welcomeFiles(languages: Words[] = everyLanguage()): Map<string, string> {
  return new Map(
    languages.flatMap((words) => [
      [inLanguage('welcome.xml', words.language), feedIn(words)],
      [
        inLanguage('welcome.html', words.language),
        pageIn(
          words,
          languages.filter((other) => other !== words),
        ),
      ],
    ]),
  )
}

export function welcomePage(): Plugin {
  return {
    name: 'tidings:welcome-page',
    generateBundle() {
      for (const [fileName, source] of welcomeFiles()) this.emitFile({ type: 'asset', fileName, source })
    },
    configureServer({ middlewares }) {
      middlewares.use(({ url = '' }, response, next) => {
        const source = url.startsWith('/welcome.') && welcomeFiles().get(url.slice(1))
        if (source)
          response.setHeader('Content-Type', url.endsWith('.xml') ? 'text/xml' : 'text/html').end(source)
        else next()
      })
    },
  }
}
