const STEP = 40

/** A long list, handed out a little more each frame so that drawing it never blocks the page. */
export function gradually<T>(all: () => T[]): { readonly shown: T[] } {
  const items = $derived(all())
  let limit = $state(STEP)
  const shown = $derived(items.slice(0, limit))

  $effect(() => {
    if (limit > items.length + STEP) limit = items.length + STEP
    if (limit >= items.length) return
    const frame = requestAnimationFrame(() => (limit += STEP))
    return () => cancelAnimationFrame(frame)
  })

  return {
    get shown() {
      return shown
    },
  }
}
