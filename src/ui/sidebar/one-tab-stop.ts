import { keyOf } from '../controls/keyboard.ts'

const ROW = '[role=listitem], .heading'
const CONTROL = `:is(${ROW}) > :is(a, button)`

/**
 * Makes the sidebar's rows one stop for Tab, however many feeds there are. Up and down move between rows,
 * and left and right between a row's link and its buttons.
 */
export function oneTabStop(nav: HTMLElement): () => void {
  const within = (part: Element, selector: string): HTMLElement[] =>
    [...part.querySelectorAll<HTMLElement>(selector)].filter((found) => !found.closest('nav dialog'))

  /** After a click on a feed, the arrows go on stepping through its stories. */
  let clicked: Element | null = null

  /** The stop is where the focus is, or else at the open view. */
  function chooseStop(): void {
    const controls = within(nav, CONTROL)
    const stop =
      controls.find((control) => control === document.activeElement) ??
      controls.find((control) => control.hasAttribute('aria-current')) ??
      controls[0]
    for (const control of controls) {
      const index = control === stop ? 0 : -1
      if (control.tabIndex !== index) control.tabIndex = index
    }
  }

  function move(event: KeyboardEvent): void {
    const from = event.target as HTMLElement
    const rows = within(nav, ROW)
    const row = rows.indexOf(from.parentElement!)
    if (row < 0 || from === clicked || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey)
      return
    const key = keyOf(event)
    const toRow = { ArrowUp: Math.max(0, row - 1), ArrowDown: row + 1, Home: 0, End: -1 }[key]
    const toSide = { ArrowLeft: -1, ArrowRight: 1 }[key]
    if (toRow !== undefined) {
      const next = rows.at(toRow)
      ;(next?.querySelector('a') ?? next?.querySelector('button'))?.focus()
    } else {
      const beside = within(rows[row]!, CONTROL)
      const next = toSide && beside[beside.indexOf(from) + toSide]
      // Past the row's end, the key leads on to the next pane.
      if (!next) return
      next.focus()
    }
    event.preventDefault()
  }

  const observer = new MutationObserver(chooseStop)
  observer.observe(nav, { subtree: true, childList: true, attributeFilter: ['aria-current'] })
  nav.addEventListener('focusin', chooseStop)
  nav.addEventListener('click', ({ detail }) => (clicked = detail > 0 ? document.activeElement : null))
  nav.addEventListener('focusout', () => (clicked = null))
  nav.addEventListener('keydown', move)
  chooseStop()
  return () => observer.disconnect()
}
