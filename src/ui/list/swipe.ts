export interface SwipeAction {
  label: string
  run(): void
}

/** A finger must go this far sideways before it is a swipe, and this far for it to count. */
const SLOP = 12
const REACH = 80

/** Lets a finger slide a row aside. The row says what will happen through `data-swipe`. */
export function watchSwipes(
  pane: HTMLElement,
  actionFor: (row: HTMLElement, side: 'start' | 'end') => SwipeAction,
  signal: AbortSignal,
): void {
  let swipe:
    { row: HTMLElement; face: HTMLElement; x: number; action?: SwipeAction; armed?: boolean } | undefined

  function begin({ pointerType, isPrimary, target, clientX }: PointerEvent): void {
    const row = pointerType !== 'mouse' && isPrimary && (target as Element).closest<HTMLElement>('[data-id]')
    const face = row && row.querySelector('a')
    if (face) swipe = { row, face, x: clientX }
  }

  function move({ clientX, isPrimary }: PointerEvent): void {
    if (!swipe || !isPrimary) return
    const { row, face } = swipe
    const distance = clientX - swipe.x
    if (!swipe.action && Math.abs(distance) < SLOP) return
    const side = distance > 0 === row.matches(':dir(ltr)') ? 'start' : 'end'
    swipe.action = actionFor(row, side)
    swipe.armed = Math.abs(distance) >= REACH
    Object.assign(row.dataset, { swipe: swipe.action.label, side })
    row.toggleAttribute('data-armed', swipe.armed)
    face.style.translate = `${distance}px`
  }

  // The browser cancels the pointer when it takes the gesture for scrolling.
  function end({ type }: PointerEvent): void {
    if (!swipe) return
    const { row, face, action, armed } = swipe
    swipe = undefined
    if (!action) return
    if (armed && type === 'pointerup') action.run()
    const still = matchMedia('(prefers-reduced-motion: reduce)').matches
    const back = face.animate({ translate: [face.style.translate, '0px'] }, still ? 0 : 160)
    face.style.translate = ''
    back.onfinish = () => delete row.dataset.swipe
  }

  pane.addEventListener('pointerdown', begin, { signal })
  pane.addEventListener('pointermove', move, { signal })
  pane.addEventListener('pointerup', end, { signal })
  pane.addEventListener('pointercancel', end, { signal })
}
