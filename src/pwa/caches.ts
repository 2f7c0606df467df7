/** Where the app saves bytes, and the service worker finds them. */
export const SAVED = {
  images: 'tidings-images',
  episodes: 'tidings-episodes',
  /** On an https page the browser asks for an http image by its https address. */
  keyOf: (url: string): string => url.replace(/^http:/, 'https:').replace(/#.*/, ''),
}
