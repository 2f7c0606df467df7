<script lang="ts">
  import { findEpisode } from '../../app/podcasts/playback.svelte.ts'
  import type { Article } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import { current } from './current.svelte.ts'
  import PlayerBar from './PlayerBar.svelte'

  const app = useApp()
  let loaded: { article: Article; url: string; play: boolean; startAt?: number } | undefined = $state.raw()

  $effect(() => {
    const wanted = app.episode
    if (!wanted) return
    app.try(
      findEpisode(app, wanted).then((found) => {
        if (wanted !== app.episode) return
        const { startAt } = current
        current.startAt = undefined
        if (found) loaded = { ...found, startAt, play: !!wanted.play }
        else app.episode = undefined
      }),
    )
  })
</script>

{#if loaded}{#key loaded}<PlayerBar {...loaded} />{/key}{/if}
