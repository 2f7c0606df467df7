<script lang="ts">
  import type { Article } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import { current } from './current.svelte.ts'
  import PlayerBar from './PlayerBar.svelte'

  const app = useApp()
  let loaded: { article: Article; url: string; play: boolean } | undefined = $state.raw()

  $effect(() => {
    const wanted = app.episode
    if (!wanted) return
    app.try(
      app.worker.call('library/article', { id: wanted.id }).then((article) => {
        if (wanted !== app.episode) return
        // A refresh may have changed the address since the story was opened.
        const episode = article?.episodes.find(({ url }) => url === wanted.url) ?? article?.episodes[0]
        const { startAt } = current
        current.startAt = undefined
        if (article && episode)
          loaded = {
            article: { ...article, position: startAt ?? article.position },
            url: episode.url,
            play: !!wanted.play,
          }
        else app.episode = undefined
      }),
    )
  })
</script>

{#if loaded}{#key loaded}<PlayerBar {...loaded} />{/key}{/if}
