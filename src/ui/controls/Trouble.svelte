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
    {#if remedy.link}<a href={remedy.link.href}>{remedy.link.label}</a>{/if}
  </p>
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
