<script lang="ts" generics="Props extends Record<string, unknown>">
  import type { Component } from 'svelte'
  import { t } from '../../app/text/messages.ts'
  import { useApp } from '../context.ts'

  const { load, props }: { load: () => Promise<{ default: Component<Props> }>; props?: Props } = $props()
  const app = useApp()
  let Loaded: Component<Props> | undefined = $state.raw()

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

{#if Loaded}<Loaded {...props as Props} />{/if}
