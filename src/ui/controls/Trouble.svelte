<script lang="ts">
  import type { Snippet } from 'svelte'
  import { remedyFor } from '../../app/health/remedies.ts'
  import type { Failure } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import { describe } from '../../app/text/messages.ts'

  interface Props {
    failure: Failure
    /** It has just happened, so it is announced. */
    fresh?: boolean
    children?: Snippet
  }

  const { failure, fresh, children }: Props = $props()
  const app = useApp()
  const remedy = $derived(remedyFor(failure.kind))
  const links = $derived(
    [remedy.link ?? [], remedy.otherLink ?? []]
      .flat()
      .filter(({ way }) => way !== 'server' || !app.sync.status),
  )
</script>

<div class="callout" role={fresh ? 'alert' : undefined}>
  <p class="danger">{describe(failure)}</p>
  <p>
    {remedy.text}
  </p>
  <div class="cluster">
    {#each links as { href, label } (href)}<a class="button" {href}>{label}</a>{/each}
    {@render children?.()}
  </div>
</div>

<style>
  .cluster:not(:has(:global(*))) {
    display: none;
  }

  .cluster {
    margin-top: 0.25rem;
  }

  .danger {
    font-weight: 600;
  }
</style>
