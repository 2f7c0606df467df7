<script lang="ts">
  import { Keyboard } from '../../app/keys.ts'
  import { useApp } from '../context.ts'
  import { keyOf } from '../controls/keyboard.ts'
  import { screenOf } from './screen.ts'
  import { stirred } from '../controls/stirred.svelte.ts'

  const app = useApp()
  const keyboard = new Keyboard()
  let tabbedTo: EventTarget | null = null
  let pointing = false
  const screen = screenOf(app)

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
    const pressed = keyOf(event)
    const command = (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey
    if (command && pressed === 'k' && !document.querySelector('dialog[open]')) {
      event.preventDefault()
      app.dialog = { name: 'switcher' }
    }
    if (event.ctrlKey || event.metaKey || event.altKey || pressed === 'Shift') return
    if (event.defaultPrevented || app.dialog?.name === 'switcher' || isTaken(event)) return
    if (pressed.length === 1 && pressed !== ' ' && !app.catalog.settings.shortcuts) return
    const key = pressed === ' ' ? `${event.shiftKey ? 'Shift+' : ''}Space` : pressed
    const shortcut = keyboard.match(key, event.timeStamp)
    const forReading = shortcut?.group === 'moving' || shortcut?.group === 'stories'
    if (!shortcut || (forReading && !['read', 'catch-up'].includes(app.router.route.screen))) return
    event.preventDefault()
    app.try(Promise.resolve(shortcut.run(app, screen)))
  }

  // People type a name straight after the switcher's key, so it must not have to be fetched then.
  $effect(() => {
    if (stirred()) import('./Switcher.svelte').catch(() => {})
  })
</script>

<svelte:window
  {onkeydown}
  onpointerdown={() => (pointing = true)}
  onfocusin={({ target }) => (tabbedTo = pointing ? null : target)}
/>
