<script lang="ts">
  import { countOf } from '../../app/keeping/tags.ts'
  import { describe, t } from '../../app/text/messages.ts'
  import CircleCheck from '@lucide/icons/icons/circle-check'
  import CloudOff from '@lucide/icons/icons/cloud-off'
  import RefreshCw from '@lucide/icons/icons/refresh-cw'
  import TriangleAlert from '@lucide/icons/icons/triangle-exclamation-point'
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
  const queued = $derived(waiting.articles + waiting.feeds)
  const refused = $derived((status.refusedTags ?? []).filter((tag) => countOf(app.catalog.counts, tag) > 0))
  const { icon, title } = $derived.by(() => {
    if (busy) return { icon: RefreshCw, title: t('syncing.busy', { server }) }
    if (error)
      return { icon: error.kind === 'offline' ? CloudOff : TriangleAlert, title: t('syncing.failed') }
    return { icon: CircleCheck, title: t('syncing.connected', { server }) }
  })

  function lastSuccess(): string {
    if (!succeededAt) return t('syncing.never')
    return t(error ? 'syncing.lastSuccess' : 'syncing.lastSynced', { when: formatPast(succeededAt, now()) })
  }

  function whatWaits({ articles, feeds }: SyncStatus['waiting']): string {
    if (articles > 0 && feeds > 0) return t('syncing.bothWaiting', { articles, feeds })
    return feeds > 0 ? t('syncing.feedsWaiting', { feeds }) : t('syncing.articlesWaiting', { articles })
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
        {queued > 0 ? whatWaits(waiting) : refused.length === 0 ? t('syncing.nothingWaiting') : ''}
        {#if error && queued > 0}{t('syncing.keptUntil', { server })}{/if}
      </p>
      {#each refused as tag (tag)}<p>{t('syncing.tagRefused', { server, tag })}</p>{/each}
      {#if progress}
        <progress aria-label={t('syncing.fetched')} max={progress.total} value={progress.done}></progress>
        <p class="hint">
          {t('syncing.progress', { done: progress.done, count: progress.total })}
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
      {t('syncing.now')}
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
