<script lang="ts">
  import { formatSize } from '../../app/text/format.ts'
  import type { Article } from '../../library/index.ts'
  import { distinctEpisodes, filesOf } from '../../app/offline/attached.ts'
  import Message from '../controls/Message.svelte'

  const { article }: { article: Article } = $props()
  const episodes = $derived(distinctEpisodes(article))
  const files = $derived(filesOf(article))

  function nameOf(url: string): string {
    const { pathname, host } = new URL(url)
    const name = pathname.split('/').at(-1) || host
    try {
      return decodeURIComponent(name)
    } catch {
      return name
    }
  }
</script>

{#if episodes.length + files.length > 0}
  <div class="stack">
    {#each episodes as episode (episode.url)}
      {#await import('../player/Episode.svelte') then { default: Episode }}<Episode
          {article}
          {episode}
        />{/await}
    {/each}
    {#each files as { url, length, description } (url)}
      <p>
        <Message key="reader.attachment" values={{ name: nameOf(url) }}>
          {#snippet link(text)}<a href={url} target="_blank" rel="noopener noreferrer">{text}</a>{/snippet}
        </Message>
        {#if length && length > 1e3}<span class="muted">({formatSize(length)})</span>{/if}
        {#if description}<br /><bdi>{description}</bdi>{/if}
      </p>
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
