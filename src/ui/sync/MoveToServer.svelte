<script lang="ts">
  import type { Subscription } from '../../library/index.ts'
  import { useApp } from '../context.ts'

  const { feeds, label }: { feeds: Subscription[]; label?: string } = $props()
  const app = useApp()
  const status = $derived(app.sync.status)
  const ids = $derived(feeds.filter((feed) => app.sync.canMove(feed)).map(({ id }) => id))
</script>

{#if status && ids.length > 0}
  <button type="button" class="button" onclick={() => app.try(app.worker.call('sync/move', { ids }))}>
    {label ?? `Move to ${status.server}`}
  </button>
{/if}
