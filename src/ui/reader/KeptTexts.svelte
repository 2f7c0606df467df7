<script lang="ts">
  import { formatDate } from '../../app/text/format.ts'
  import type { Article, KeptText } from '../../library/index.ts'
  import { useApp } from '../context.ts'

  const { article }: { article: Article } = $props()
  const { fullText } = useApp()
  const kept = $derived(article.body?.kept ?? [])
  const shown = $derived(fullText.keptTextOf(article))

  function nameOf({ chosen, replacedAt }: KeptText): string {
    const name = chosen ? `the text you ${article.starred ? 'starred' : 'kept'}` : 'the earlier text'
    return kept.length > 1 && replacedAt > 0 ? `${name}, until ${formatDate(replacedAt)}` : name
  }
</script>

{#if kept.length > 0}
  <div class="hint">
    <p role="status">
      The publisher has changed this story. This is {shown ? nameOf(shown) : 'its latest text'}.
    </p>
    {#each kept.filter((text) => text !== shown) as text (text)}
      <button type="button" class="button quiet" onclick={() => fullText.showKept(article, text)}>
        Show {nameOf(text)}
      </button>
    {/each}
    {#if shown}
      <button type="button" class="button quiet" onclick={() => fullText.showKept(article)}>
        Show the latest text
      </button>
    {/if}
  </div>
{/if}

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    margin-block: -0.5rem 1rem;
    margin-inline: -0.625rem;
  }

  p {
    flex: 1 1 16rem;
    margin-inline: 0.625rem;
  }
</style>
