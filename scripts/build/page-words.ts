import type { Plugin } from 'vite'
import { everyLanguage, wordsIn } from './words.ts'

/** The words of index.html. Without scripts no language can be chosen, so that notice is given in all of them. */
export function pageWords(): Plugin {
  return {
    name: 'tidings:page-words',
    transformIndexHtml: () => [
      {
        tag: 'meta',
        attrs: { name: 'description', content: wordsIn('en').text('page.description') },
        injectTo: 'head',
      },
      {
        tag: 'noscript',
        children: everyLanguage()
          .map(({ attributes, html }) => `<p ${attributes}>${html('page.noScript')}</p>`)
          .join(''),
        injectTo: 'body',
      },
    ],
  }
}
