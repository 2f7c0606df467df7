<script lang="ts">
  import { describe, t } from '../../app/text/messages.ts'
  import { formatPast } from '../controls/past.ts'
  import type { Subscription } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import { now } from '../controls/clock.ts'
  import MoveToServer from './MoveToServer.svelte'

  const { feed }: { feed: Subscription } = $props()
  const app = useApp()
  const status = $derived(app.sync.status)
  const link = $derived(feed.server)
  const checkHere = (): void => app.try(app.sync.route([feed], 'here'))
</script>

{#if status && link}
  <div class="callout">
    {#if link.id === undefined}
      <p>{t('syncing.waitingToMove', { server: status.server })}</p>
    {:else}
      <p>
        {t('syncing.serverChecks', { server: status.server })}
        {#if status.succeededAt}{t('syncing.lastSynced', {
            when: formatPast(status.succeededAt, now()),
          })}{/if}
        <a href="#/sync">{t('syncing.settings')}</a>
      </p>
    {/if}
    {#if link.refusal}<p class="danger">{describe(link.refusal)}</p>{/if}
    {#if link.id === undefined}
      <button type="button" class="button" onclick={checkHere}>{t('syncing.keepDirect')}</button>
    {/if}
  </div>
{:else if status && app.sync.canMove(feed)}
  <div><MoveToServer feeds={[feed]} /></div>
{/if}
