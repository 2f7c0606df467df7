<script lang="ts">
  import type { Component } from 'svelte'
  import { useApp } from '../context.ts'

  const { load }: { load: () => Promise<{ default: Component }> } = $props()
  const app = useApp()
  let Loaded: Component | undefined = $state.raw()

  $effect(() => {
    const wanted = load
    Loaded = undefined
    wanted().then(
      (module) => wanted === load && (Loaded = module.default),
      () =>
        app.notices.show({
          topic: 'error',
          text: 'This part of Tidings could not be loaded. Reload to get the current version.',
          tone: 'error',
          action: { label: 'Reload', run: () => location.reload() },
          lasting: true,
        }),
    )
  })
</script>

{#if Loaded}<Loaded />{/if}
