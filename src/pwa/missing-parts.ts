/**
 * Each browser has its own words for code that could not be loaded, and none tells the person what to do. Vite
 * shows the error here before it is thrown, whichever part asked.
 */
export function explainMissingParts(message: string): void {
  addEventListener('vite:preloadError', ({ payload }) => {
    Object.defineProperties(payload, {
      kind: { value: 'missing-part' },
      message: { value: message },
    })
  })
}
