<script lang="ts">
  import { adoptAddress, editFeeds } from '../../app/subscriptions/subscriptions.ts'
  import type { Subscription } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import { t } from '../../app/text/messages.ts'
  import Message from '../controls/Message.svelte'

  /** What the publisher says of the feed itself: that it has moved, or ended. */
  const { feed }: { feed: Subscription } = $props()
  const app = useApp()
  const newUrl = $derived(feed.announcedUrl ?? (feed.health.error ? undefined : feed.health.redirectedTo))
</script>

{#if newUrl}
  <div class="callout">
    <p>
      <Message key={feed.announcedUrl ? 'health.announced' : 'health.redirected'} values={{ url: newUrl }} />
    </p>
    <button type="button" class="button" onclick={() => app.try(adoptAddress(app, feed, newUrl))}>
      {t('health.adopt')}
    </button>
  </div>
{/if}
{#if feed.expired}
  <div class="callout">
    <p>{t('health.expiredLong')}</p>
    {#if !feed.paused}
      <button
        type="button"
        class="button"
        onclick={() => app.try(editFeeds(app, [feed.id], { paused: true }))}
      >
        {t('health.stop')}
      </button>
    {/if}
  </div>
{/if}
