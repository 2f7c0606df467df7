<!-- How a sync is going, with a feed server or with other devices. -->
<script lang="ts">
  import CircleCheck from '@lucide/icons/icons/circle-check'
  import CloudOff from '@lucide/icons/icons/cloud-off'
  import RefreshCw from '@lucide/icons/icons/refresh-cw'
  import TriangleAlert from '@lucide/icons/icons/triangle-exclamation-point'
  import type { Snippet } from 'svelte'
  import { describe, t } from '../../app/text/messages.ts'
  import type { SyncStatus } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import { now } from './clock.ts'
  import Icon from './Icon.svelte'
  import { formatPast } from './past.ts'

  interface Props {
    status: Pick<SyncStatus, 'error' | 'progress' | 'succeededAt'>
    titles: { busy: string; connected: string }
    children: Snippet
  }

  const { status, titles, children }: Props = $props()
  const { sync } = useApp()
  const { error, progress, succeededAt } = $derived(status)
  const busy = $derived(sync.busy || (!error && !!progress))
  const { icon, title } = $derived.by(() => {
    if (busy) return { icon: RefreshCw, title: titles.busy }
    if (error)
      return { icon: error.kind === 'offline' ? CloudOff : TriangleAlert, title: t('syncing.failed') }
    return { icon: CircleCheck, title: titles.connected }
  })

  function lastSuccess(): string {
    if (!succeededAt) return t('syncing.never')
    return t(error ? 'syncing.lastSuccess' : 'syncing.lastSynced', { when: formatPast(succeededAt, now()) })
  }
</script>

<div class="state" class:failed={error && !busy}>
  <Icon {icon} size={22} />
  <div class="words">
    <div role="status">
      <strong>{title}</strong>
      <p>{lastSuccess()}</p>
    </div>
    {#if error}<p class="danger" role="alert">{describe(error)}</p>{/if}
    {@render children()}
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

  .words :global(progress) {
    width: 100%;
    margin-top: 0.5rem;
  }
</style>
