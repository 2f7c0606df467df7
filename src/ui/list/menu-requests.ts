const LONG_PRESS_MS = 450
/** A finger that has gone this far is scrolling or swiping. */
const SLOP = 10

export const rowAt = (target: EventTarget | null): HTMLElement | null =>
  (target as Element).closest<HTMLElement>('[data-id]')

/** Tells when a row's menu is asked for, and where: by a right click, a long press or a key. */
export function watchMenuRequests(
  list: HTMLElement,
  open: (row: HTMLElement, at: DOMRect) => void,
  signal: AbortSignal,
): void {
  /** iOS has no `contextmenu` event, so a press is timed here. */
  let press:
    { row: HTMLElement; at: DOMRect; timer: ReturnType<typeof setTimeout>; long?: boolean } | undefined
  let swallowsClick = false

  function abandon(): void {
    clearTimeout(press?.timer)
    if (press) delete press.row.dataset.held
    press = undefined
  }

  function hold(): void {
    if (!press) return
    press.long = true
    press.row.dataset.held = ''
  }

  function down({ pointerType, target, clientX, clientY }: PointerEvent): void {
    abandon()
    swallowsClick = false
    const row = pointerType !== 'mouse' && rowAt(target)
    if (row) press = { row, at: new DOMRect(clientX, clientY), timer: setTimeout(hold, LONG_PRESS_MS) }
  }

  function move({ clientX, clientY }: PointerEvent): void {
    if (press && Math.hypot(clientX - press.at.x, clientY - press.at.y) > SLOP) abandon()
  }

  // A menu that opened while the finger or button was down would close again as it came up.
  function up(): void {
    const { row, at, long } = press ?? {}
    abandon()
    swallowsClick = !!long
    if (long) setTimeout(() => open(row!, at!))
  }

  function contextmenu(event: MouseEvent): void {
    const row = rowAt(event.target)
    // With Shift, the browser shows its own.
    if (!row || (event.shiftKey && event.button === 2)) return
    event.preventDefault()
    if (press) return hold()
    const byMouse = event.button === 2 || event.buttons > 0
    const show = (): void =>
      open(row, byMouse ? new DOMRect(event.clientX, event.clientY) : row.getBoundingClientRect())
    if (event.buttons > 0) addEventListener('pointerup', () => setTimeout(show), { once: true, signal })
    else show()
  }

  function endTouch(event: Event): void {
    if (swallowsClick && event.cancelable) event.preventDefault()
  }

  list.addEventListener('pointerdown', down, { signal })
  list.addEventListener('pointermove', move, { signal })
  list.addEventListener('pointerup', up, { signal })
  list.addEventListener('pointercancel', abandon, { signal })
  list.addEventListener('touchend', endTouch, { signal })
  list.addEventListener('contextmenu', contextmenu, { signal })
}
