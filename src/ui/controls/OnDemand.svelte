<script lang="ts">
  import type { Component } from 'svelte'
  import { t } from '../../app/text/messages.ts'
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
          text: t('shell.notLoaded'),
          tone: 'error',
          action: { label: t('common.reload'), run: () => location.reload() },
          lasting: true,
        }),
    )
  })
</script>

{#if Loaded}<Loaded />{/if}
