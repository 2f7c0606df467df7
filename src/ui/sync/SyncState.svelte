<script lang="ts">
  import { countOf } from '../../app/keeping/tags.ts'
  import { t } from '../../app/text/messages.ts'
  import { needsLogin } from '../../app/sync/connecting.ts'
  import type { SyncStatus } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import SyncCard from '../controls/SyncCard.svelte'
  import LoginForm from './LoginForm.svelte'

  const { status }: { status: SyncStatus } = $props()
  const app = useApp()
  const { server, error, progress, waiting } = $derived(status)
  const queued = $derived(waiting.articles + waiting.feeds)
  const refused = $derived((status.refusedTags ?? []).filter((tag) => countOf(app.catalog.counts, tag) > 0))

  function whatWaits({ articles, feeds }: SyncStatus['waiting']): string {
    if (articles > 0 && feeds > 0) return t('syncing.bothWaiting', { articles, feeds })
    return feeds > 0 ? t('syncing.feedsWaiting', { feeds }) : t('syncing.articlesWaiting', { articles })
  }
</script>

<div class="stack">
  <SyncCard
    {status}
    titles={{ busy: t('syncing.busy', { server }), connected: t('syncing.connected', { server }) }}
  >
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
  </SyncCard>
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
