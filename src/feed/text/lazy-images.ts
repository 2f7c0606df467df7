/** Where lazy-loading scripts keep an image's real address, best first. */
export const LAZY_SRC = [
  'data-src',
  'data-lazy-src',
  'data-original',
  'data-original-src',
  'data-lazy',
  'data-actualsrc',
]
