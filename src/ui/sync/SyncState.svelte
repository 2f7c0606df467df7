<script lang="ts">
  import { countOf } from '../../app/keeping/tags.ts'
  import { describe, t } from '../../app/text/messages.ts'
  import CircleCheck from '@lucide/icons/icons/circle-check'
  import CloudOff from '@lucide/icons/icons/cloud-off'
  import RefreshCw from '@lucide/icons/icons/refresh-cw'
  import TriangleAlert from '@lucide/icons/icons/triangle-exclamation-point'
  import { count, formatList, formatNumber } from '../../app/text/format.ts'
  import { needsLogin } from '../../app/sync/connecting.ts'
  import type { SyncStatus } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import Icon from '../controls/Icon.svelte'
  import { now } from '../controls/clock.ts'
  import LoginForm from './LoginForm.svelte'
  import { formatPast } from './past.ts'

  const { status }: { status: SyncStatus } = $props()
  const app = useApp()
  const { server, error, progress, succeededAt, waiting } = $derived(status)
  const busy = $derived(app.sync.busy || (!error && !!progress))
  const queued = $derived([
    ...(waiting.articles > 0 ? [count(waiting.articles, 'article')] : []),
    ...(waiting.feeds > 0 ? [count(waiting.feeds, 'feed')] : []),
  ])
  const refused = $derived((status.refusedTags ?? []).filter((tag) => countOf(app.catalog.counts, tag) > 0))
  const { icon, title } = $derived.by(() => {
    if (busy) return { icon: RefreshCw, title: `Syncing with ${server}…` }
    if (error)
      return { icon: error.kind === 'offline' ? CloudOff : TriangleAlert, title: 'The last sync failed' }
    return { icon: CircleCheck, title: `Connected to ${server}` }
  })

  function lastSuccess(): string {
    if (!succeededAt) return 'No sync has finished yet.'
    return `${error ? 'The last success was' : 'Last synced'} ${formatPast(succeededAt, now())}.`
  }
</script>

<div class="stack">
  <div class="state" class:failed={error && !busy}>
    <Icon {icon} size={22} />
    <div class="words">
      <div role="status">
        <strong>{title}</strong>
        <p>{lastSuccess()}</p>
      </div>
      {#if error}<p class="danger" role="alert">{describe(error)}</p>{/if}
      <p>
        {queued.length > 0
          ? `Changes to ${formatList(queued)} are waiting to be sent.`
          : refused.length === 0
            ? 'Nothing is waiting.'
            : ''}
        {#if error && queued.length > 0}They are kept until {server} has them.{/if}
      </p>
      {#each refused as tag (tag)}<p>{t('syncing.tagRefused', { server, tag })}</p>{/each}
      {#if progress}
        <progress aria-label="Articles fetched" max={progress.total} value={progress.done}></progress>
        <p class="hint">
          {formatNumber(progress.done)} of about {count(progress.total, 'article')}. You can read meanwhile.
        </p>
      {/if}
    </div>
  </div>
  {#if needsLogin(status)}<LoginForm />{/if}
  <div>
    <button
      type="button"
      class="button"
      class:primary={!needsLogin(status)}
      onclick={() => app.try(app.sync.run({ byHand: true }))}
    >
      Sync now
    </button>
  </div>
</div>

<style>
  .state {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 0.75rem;
    padding: 0.875rem 1rem;
    border-radius: var(--radius);
    background: var(--chosen);
    color: var(--accent);
  }

  .failed {
    background: var(--sunken);
    color: var(--danger);
  }

  .words {
    color: var(--text);
    overflow-wrap: anywhere;
  }

  strong {
    font-weight: 600;
  }

  progress {
    width: 100%;
    margin-top: 0.5rem;
  }
</style>
