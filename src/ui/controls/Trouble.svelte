<script lang="ts">
  import type { Snippet } from 'svelte'
  import { remedyFor } from '../../app/health/advice.ts'
  import type { Failure } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import { describe, t } from '../../app/text/messages.ts'

  interface Props {
    failure: Failure
    /** It has just happened, so it is announced. */
    fresh?: boolean
    /** A heading for a failure that is no cause for alarm. */
    calm?: string
    children?: Snippet
  }

  const { failure, fresh, calm, children }: Props = $props()
  const app = useApp()
  const remedy = $derived(remedyFor(failure.kind, undefined, app.sync))
  const links = $derived(
    [remedy.link ?? [], remedy.otherLinks ?? []]
      .flat()
      .filter(({ way }) => way !== 'server' || !app.sync.status),
  )
</script>

<div class="callout" role={fresh ? 'alert' : undefined}>
  {#if calm}<p class="title">{calm}</p>{/if}
  <p class={calm ? undefined : 'title danger'}>{describe(failure)}</p>
  <p>
    {remedy.text}
    {#if failure.kind === 'blocked'}<span class="muted">{t('remedy.cors')}</span>{/if}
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

  .title {
    font-weight: 600;
  }
</style>
