import type { Plugin } from 'vite'

/** The page's entry only starts the worker and then imports the rest, which the browser should fetch meanwhile. */
export function preloadStart(): Plugin {
  return {
    name: 'tidings:preload-start',
    apply: 'build',
    transformIndexHtml(_, { bundle = {} }) {
      const start = Object.values(bundle).find(
        (file) => file.type === 'chunk' && file.moduleIds.some((id) => id.endsWith('/src/start.ts')),
      )
      return [
        {
          tag: 'link',
          attrs: { rel: 'modulepreload', crossorigin: true, href: `./${start!.fileName}` },
          injectTo: 'head',
        },
      ]
    },
  }
}
