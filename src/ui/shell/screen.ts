import type { App } from '../../app/app.svelte.ts'
import type { Screen } from '../../app/keys.ts'
import { layout, toggleSidebar } from '../layout/layout.ts'

const part = (name: string): HTMLElement | null => document.querySelector(`[data-part="${name}"]`)

/** The page, as shortcuts and the switcher's commands act on it. */
export const screenOf = (app: Pick<App, 'dialog'>): Screen => ({
  page(direction) {
    const pane = part('story')
    if (!pane) return false
    const room = direction === 1 ? pane.scrollHeight - pane.clientHeight - pane.scrollTop : pane.scrollTop
    pane.scrollBy({ top: direction * pane.clientHeight * 0.88 })
    return room > 2
  },
  focus: (name) => part(name)?.focus(),
  focusedRow: () =>
    Number(document.activeElement?.closest<HTMLElement>('[role=listitem][data-id]')?.dataset.id) || undefined,
  showMenu: (id) =>
    document.querySelector(`[data-id="${id}"]`)?.dispatchEvent(new Event('contextmenu', { bubbles: true })),
  annotate: (detail) => dispatchEvent(new CustomEvent('annotate', { detail })),
  toggleSidebar: () => (layout.wide ? void toggleSidebar() : (app.dialog = { name: 'feeds' })),
})
