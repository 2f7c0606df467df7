<script lang="ts">
  import type { Article } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import PlayerBar from './PlayerBar.svelte'

  const app = useApp()
  let loaded: { article: Article; url: string; play: boolean } | undefined = $state.raw()

  $effect(() => {
    const wanted = app.episode
    if (!wanted) return
    app.try(
      app.worker.call('library/article', { id: wanted.id }).then((article) => {
        if (wanted !== app.episode) return
        if (article?.episodes.some(({ url }) => url === wanted.url))
          loaded = { article, url: wanted.url, play: !!wanted.play }
        else app.episode = undefined
      }),
    )
  })
</script>

{#if loaded}{#key loaded}<PlayerBar {...loaded} />{/key}{/if}
