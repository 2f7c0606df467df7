<script lang="ts">
  import type { Article } from '../../library/index.ts'

  const { article }: { article: Article } = $props()
  const episodes = $derived(article.episodes)
  // Pictures are shown in the story, and video sites attach a Flash player that nothing can open.
  const files = $derived(
    (article.body?.enclosures ?? []).filter(
      ({ url, type = '' }) => !/^image|flash/.test(type) && !episodes.some((episode) => episode.url === url),
    ),
  )
  const nameOf = (url: string): string => new URL(url).pathname.split('/').at(-1) || new URL(url).host
</script>

{#if episodes.length + files.length > 0}
  <div class="stack">
    {#each episodes as episode (episode.url)}
      {#await import('../player/Episode.svelte') then { default: Episode }}<Episode
          {article}
          {episode}
        />{/await}
    {/each}
    {#each files as { url } (url)}
      <p>Attachment: <a href={url} target="_blank" rel="noopener noreferrer">{nameOf(url)}</a></p>
    {/each}
  </div>
{/if}

<style>
  .stack {
    margin-bottom: 1.5rem;
    font-size: 0.875rem;
    overflow-wrap: anywhere;
  }
</style>
