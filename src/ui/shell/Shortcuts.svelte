<script lang="ts">
  import { Keyboard, type Screen } from '../../app/keys.ts'
  import { useApp } from '../context.ts'
  import { layout, toggleSidebar } from '../layout/layout.ts'

  const app = useApp()
  const keyboard = new Keyboard()
  let tabbedTo: EventTarget | null = null
  let pointing = false
  const part = (name: string): HTMLElement | null => document.querySelector(`[data-part="${name}"]`)

  const screen: Screen = {
    page(direction) {
      const pane = part('story')
      if (!pane) return false
      const room = direction === 1 ? pane.scrollHeight - pane.clientHeight - pane.scrollTop : pane.scrollTop
      pane.scrollBy({ top: direction * pane.clientHeight * 0.88 })
      return room > 2
    },
    focus: (name) => part(name)?.focus(),
    focusedRow: () =>
      Number(document.activeElement?.closest<HTMLElement>('[role=listitem][data-id]')?.dataset.id) ||
      undefined,
    toggleSidebar: () => (layout.wide ? void toggleSidebar() : (app.dialog = { name: 'feeds' })),
  }

  /** Whether the focused element has its own use for the key. */
  function isTaken({ key, target }: KeyboardEvent): boolean {
    if (!(target instanceof Element)) return false
    if (target.closest('dialog[open], :popover-open')) return true
    if (target.matches('input[type=range]')) return key.startsWith('Arrow')
    if (target.matches('audio, video')) return key === ' ' || key.startsWith('Arrow')
    if (target.closest('input:not([type=checkbox]), select, textarea')) return true
    // After a click on Star, Space should still page; a button reached by Tab takes it.
    if (key === ' ')
      return target.matches('summary, input') || (target === tabbedTo && target.matches('button'))
    if (key === 'ArrowUp' || key === 'ArrowDown') return !!target.closest('[data-part="story"]')
    return key.startsWith('Arrow') && !!target.closest('.prose [tabindex]')
  }

  function onkeydown(event: KeyboardEvent): void {
    pointing = false
    if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing || event.key === 'Shift') return
    if (event.defaultPrevented || isTaken(event)) return
    if (event.key.length === 1 && event.key !== ' ' && !app.catalog.settings.shortcuts) return
    const key = event.key === ' ' ? `${event.shiftKey ? 'Shift+' : ''}Space` : event.key
    const shortcut = keyboard.match(key, event.timeStamp)
    const forReading = shortcut?.group === 'Moving' || shortcut?.group === 'Stories'
    if (!shortcut || (forReading && app.router.route.screen !== 'read')) return
    event.preventDefault()
    app.try(Promise.resolve(shortcut.run(app, screen)))
  }
</script>

<svelte:window
  {onkeydown}
  onpointerdown={() => (pointing = true)}
  onfocusin={({ target }) => (tabbedTo = pointing ? null : target)}
/>
