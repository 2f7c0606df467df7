const REACH = 90

/** Reports a downward pull on a list that is at its top, as a share of the distance that counts. */
export function watchPull(
  pane: HTMLElement,
  { onMove, onRelease }: { onMove(share: number): void; onRelease(): void },
  signal: AbortSignal,
): void {
  // Touch events, since pointer events stop once the browser thinks of scrolling.
  const options = { passive: true, signal }
  let from: Touch | undefined
  let share = 0

  function begin({ touches, target }: TouchEvent): void {
    const atTop = ((target as Element).closest('.scrolls')?.scrollTop ?? 1) <= 0
    from = atTop && touches.length === 1 ? touches[0] : undefined
  }

  function move({ touches: [touch] }: { touches: Iterable<Touch> }): void {
    if (!from || !touch) return
    const down = touch.clientY - from.clientY
    if (share === 0 && (down < 0 || Math.abs(touch.clientX - from.clientX) > Math.max(down, 8)))
      from = undefined
    else onMove((share = Math.min(1, Math.max(0, down / REACH))))
  }

  function end({ type }: TouchEvent): void {
    if (share >= 1 && type === 'touchend') onRelease()
    from = undefined
    onMove((share = 0))
  }

  pane.addEventListener('touchstart', begin, options)
  pane.addEventListener('touchmove', move, options)
  pane.addEventListener('touchend', end, options)
  pane.addEventListener('touchcancel', end, options)
}
