/**
 * Scrolls a pane back to where it was, again as its content grows, until the person takes over.
 * `remember` hears of each later position. Gives a function that stops it.
 */
export function restoreScroll(
  pane: HTMLElement,
  target: number,
  remember: (top: number) => void,
): () => void {
  const growing = new ResizeObserver(() => {
    pane.scrollTop = target
    if (pane.scrollTop >= target - 1) growing.disconnect()
  })
  if (target > 0) growing.observe(pane.firstElementChild!)
  for (const type of ['wheel', 'pointerdown', 'keydown'])
    pane.addEventListener(type, () => growing.disconnect(), { passive: true })
  pane.addEventListener('scroll', () => remember(pane.scrollTop))
  return () => growing.disconnect()
}
