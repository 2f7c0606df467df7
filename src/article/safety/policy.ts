/** The only origins the app may put in a frame. */
export const PLAYER_ORIGINS = {
  YouTube: 'https://www.youtube-nocookie.com',
  Vimeo: 'https://player.vimeo.com',
} as const

/** The second line of defence, behind the sanitiser. Every directive here also works in a meta tag. */
export const CONTENT_SECURITY_POLICY: string = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "worker-src 'self'",
  "manifest-src 'self'",
  "connect-src 'self' http: https:",
  "img-src 'self' http: https: data: blob:",
  "media-src 'self' http: https: data: blob:",
  `frame-src ${Object.values(PLAYER_ORIGINS).join(' ')}`,
  "base-uri 'none'",
  "form-action 'none'",
].join('; ')
