import type { ManifestOptions } from 'vite-plugin-pwa'
import { translations, wordsIn } from './words.ts'

export const manifest: Partial<ManifestOptions> & { description_localized: Record<string, string> } = {
  name: 'Tidings',
  short_name: 'Tidings',
  description: wordsIn('en').text('page.description'),
  description_localized: Object.fromEntries(
    translations().map(({ language, text }) => [language, text('page.description')]),
  ),
  start_url: './',
  scope: './',
  display: 'standalone',
  background_color: '#f4f3ef',
  theme_color: '#f4f3ef',
  categories: ['news'],
  share_target: {
    action: './',
    method: 'GET',
    enctype: 'application/x-www-form-urlencoded',
    params: { url: 'url', text: 'text', title: 'title' },
  },
  // Browsers let a web app claim only schemes that begin with "web+".
  protocol_handlers: [{ protocol: 'web+feed', url: './?url=%s' }],
  file_handlers: [
    {
      action: './',
      accept: {
        'application/rss+xml': ['.rss'],
        'application/atom+xml': ['.atom'],
        'text/x-opml': ['.opml'],
      },
    },
  ],
  icons: [
    { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
    { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
    { src: 'icon-maskable-512.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
  ],
}
