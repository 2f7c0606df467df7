<script lang="ts">
  import { describe } from '../../app/text/messages.ts'
  import { formatPast } from './past.ts'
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
      <p>It is waiting to move to {status.server}, and is checked from this device until then.</p>
    {:else}
      <p>
        {status.server} checks this feed, and keeps its address and schedule.
        {#if status.succeededAt}Last synced {formatPast(status.succeededAt, now())}.{/if}
        <a href="#/sync">Sync settings</a>
      </p>
    {/if}
    {#if link.refusal}<p class="danger">{describe(link.refusal)}</p>{/if}
    {#if link.id === undefined}
      <button type="button" class="button" onclick={checkHere}>Keep it direct</button>
    {/if}
  </div>
{:else if status && app.sync.canMove(feed)}
  <div><MoveToServer feeds={[feed]} /></div>
{/if}
