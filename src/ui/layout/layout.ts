import { tick } from 'svelte'
import { MediaQuery } from 'svelte/reactivity'
import { innerWidth } from 'svelte/reactivity/window'
import { remembered } from '../controls/remembered.svelte.ts'

const desktop = new MediaQuery('min-width: 68rem')
const tablet = new MediaQuery('min-width: 44rem')
const sidebarHidden = remembered('sidebar-hidden', false)

export const layout = {
  /** There is room for the sidebar, whether it is shown or not. */
  get wide(): boolean {
    return desktop.current
  },
  get panes(): 1 | 2 | 3 {
    return desktop.current && !sidebarHidden.value ? 3 : tablet.current ? 2 : 1
  },
  get width(): number {
    return innerWidth.current ?? 0
  },
}

/** Toggling the sidebar removes the focused element, so the focus moves to the toggle that is then shown. */
export async function toggleSidebar(): Promise<void> {
  const focused = document.activeElement
  sidebarHidden.value = !sidebarHidden.value
  await tick()
  if (!focused?.isConnected) document.querySelector<HTMLElement>('[data-part="sidebar-switch"]')?.focus()
}

/** A pane whose width the person can choose, in pixels. */
export interface Pane {
  readonly min: number
  readonly max: number
  readonly width: number
  /** Without a width, it goes back to its usual share of the window. */
  resize(width?: number): void
}

const NARROWEST_STORY = 380

const clamp = (min: number, value: number, max: number): number =>
  Math.round(Math.max(min, Math.min(value, max)))

function pane(name: string, min: number, max: () => number, usual: () => number): Pane {
  const chosen = remembered<number | null>(`width-${name}`, null)
  return {
    min,
    get max() {
      return Math.max(min, max())
    },
    get width() {
      return clamp(min, Number(chosen.value) || usual(), max())
    },
    resize: (width) => (chosen.value = width === undefined ? null : clamp(min, width, max())),
  }
}

const share = (min: number, part: number, max: number) => () => clamp(min, layout.width * part, max)
// Buttons for a thumb take more of the sidebar's width.
const sidebar = pane(
  'sidebar',
  208,
  () => 400,
  share(matchMedia('(pointer: coarse)').matches ? 280 : 240, 0.18, 288),
)
const roomForList = (): number => layout.width - (layout.panes === 3 ? sidebar.width : 0) - NARROWEST_STORY

/** Headlines and cards want more room than rows, so each layout of the list has a width of its own. */
export const panes = {
  sidebar,
  rows: pane('rows', 272, roomForList, share(304, 0.27, 432)),
  headlines: pane('headlines', 272, roomForList, share(360, 0.37, 720)),
  cards: pane('cards', 272, roomForList, share(360, 0.39, 900)),
}
