<script lang="ts">
  import type { Subscription } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import { t } from '../../app/text/messages.ts'

  const { feeds, label }: { feeds: Subscription[]; label?: string } = $props()
  const app = useApp()
  const status = $derived(app.sync.status)
  const movable = $derived(feeds.filter((feed) => app.sync.canMove(feed)))
</script>

{#if status && movable.length > 0}
  <button type="button" class="button" onclick={() => app.try(app.sync.route(movable, 'server'))}>
    {label ?? t('syncing.move', { server: status.server })}
  </button>
{/if}
