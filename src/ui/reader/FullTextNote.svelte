<script lang="ts">
  import { needsExtension } from '../../app/health/remedies.ts'
  import type { Article } from '../../library/index.ts'
  import { useApp } from '../context.ts'

  const { article }: { article: Article } = $props()
  const app = useApp()
  const { shown, busy, failure } = $derived(app.fullText.state)
</script>

{#if busy}
  <p class="hint" role="status">Fetching the full text…</p>
{:else if failure}
  <p class="callout" role="alert">
    <span>
      <strong>No full text.</strong>
      {failure.message}
      {#if needsExtension(failure)}<a href="#/extension">Ways to read it</a> include the companion extension.{/if}
    </span>
  </p>
{:else if article.body?.fullText}
  <p class="hint line">
    {shown ? 'Full text, from the story’s own page.' : 'As the feed gave it.'}
    <button type="button" class="button quiet" onclick={() => app.try(app.fullText.toggle())}>
      {shown ? 'Show the feed’s version' : 'Show the whole story'}
    </button>
  </p>
{/if}

<style>
  p {
    margin-block: -0.5rem 1rem;
  }

  button {
    margin-right: -0.625rem;
  }
</style>
