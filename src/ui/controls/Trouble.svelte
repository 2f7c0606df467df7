<script lang="ts">
  import type { Snippet } from 'svelte'
  import { remedyFor } from '../../app/feeds/remedies.ts'
  import type { Failure } from '../../library/index.ts'

  interface Props {
    failure: Failure
    /** It has just happened, so it is announced. */
    fresh?: boolean
    children?: Snippet
  }

  const { failure, fresh, children }: Props = $props()
  const remedy = $derived(remedyFor(failure.kind))
</script>

<div class="callout" role={fresh ? 'alert' : undefined}>
  <p class="danger">{failure.message}</p>
  <p>
    {remedy.text}
  </p>
  {#if remedy.link}
    <div class="cluster">
      {#each [remedy.link, remedy.otherLink ?? []].flat() as { href, label } (href)}
        <a class="button" {href}>{label}</a>
      {/each}
    </div>
  {/if}
  {#if children}<div class="cluster">{@render children()}</div>{/if}
</div>

<style>
  .cluster:not(:has(:global(*))) {
    display: none;
  }

  .danger {
    font-weight: 600;
  }
</style>
