<script lang="ts">
  import { adoptAddress, editFeeds } from '../../app/subscriptions/subscriptions.ts'
  import type { Subscription } from '../../library/index.ts'
  import { useApp } from '../context.ts'

  /** What the publisher says of the feed itself: that it has moved, or ended. */
  const { feed }: { feed: Subscription } = $props()
  const app = useApp()
  const newUrl = $derived(feed.announcedUrl ?? (feed.health.error ? undefined : feed.health.redirectedTo))
</script>

{#if newUrl}
  <div class="callout">
    {#if feed.announcedUrl}
      <p>
        This feed says that it has moved to <strong>{newUrl}</strong>. New articles may appear only there.
      </p>
    {:else}
      <p>
        This address leads on to <strong>{newUrl}</strong>. The move may not be permanent, so Tidings has kept
        the old one.
      </p>
    {/if}
    <button type="button" class="button" onclick={() => app.try(adoptAddress(app, feed, newUrl))}>
      Use the new address
    </button>
  </div>
{/if}
{#if feed.expired}
  <div class="callout">
    <p>This feed has expired: its publisher says that it will not be updated again. Its articles stay.</p>
    {#if !feed.paused}
      <button
        type="button"
        class="button"
        onclick={() => app.try(editFeeds(app, [feed.id], { paused: true }))}
      >
        Stop checking it
      </button>
    {/if}
  </div>
{/if}
