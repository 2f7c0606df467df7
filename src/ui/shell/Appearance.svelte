<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity'
  import { formatNumber } from '../../app/text/format.ts'
  import { useApp } from '../context.ts'
  import { remembered } from '../controls/remembered.svelte.ts'

  const app = useApp()
  // Kept outside the library too, so that launch does not flash the other theme while that opens.
  const last = remembered('theme', 'system')
  const theme = $derived(app.ready ? app.catalog.settings.theme : last.value)
  const systemIsDark = new MediaQuery('prefers-color-scheme: dark')
  const unread = $derived(app.catalog.counts.unread)

  $effect(() => {
    document.documentElement.dataset.theme = last.value = theme
    const dark = theme === 'system' ? systemIsDark.current : theme === 'dark'
    document.querySelector('meta[name=theme-color]')?.setAttribute('content', dark ? '#131618' : '#f4f3ef')
  })

  $effect(() => {
    if (!app.ready) return
    // Whole pixels keep the lines between rows sharp. Rows start smaller than the story, so they shrink less.
    const grow = Math.max(-1, Math.round((app.catalog.settings.fontSize - 18) * 0.75))
    document.documentElement.style.setProperty('--grow', `${grow}px`)
    const { font } = app.catalog.settings
    document.documentElement.dataset.font = font
    if (font === 'legible') app.try(import('./legible-font.ts'))
  })

  $effect(() => {
    document.title = unread > 0 ? `(${formatNumber(unread)}) Tidings` : 'Tidings'
    // Browsers refuse a badge where the app is not installed.
    if (app.catalog.loaded) navigator.setAppBadge?.(unread).catch(() => {})
  })
</script>
