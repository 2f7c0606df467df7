<script lang="ts">
  import Laptop from '@lucide/icons/icons/laptop'
  import Pause from '@lucide/icons/icons/pause'
  import TriangleAlert from '@lucide/icons/icons/triangle-exclamation-point'
  import { needsExtension, waitsForDevice } from '../../app/health/remedies.ts'
  import { statusOf } from '../../app/health/status.ts'
  import { useApp } from '../context.ts'
  import Icon from '../controls/Icon.svelte'
  import { checkedBy } from '../feeds/checked-by.ts'
  import MoveToServer from '../sync/MoveToServer.svelte'
  import { t, wordsForProblems } from '../../app/text/messages.ts'
  import { editFeeds } from '../../app/subscriptions/subscriptions.ts'

  const app = useApp()
  const { list, catalog } = app
  const feed = $derived(list.view?.kind === 'feed' ? catalog.feeds.get(list.view.id) : undefined)
  const status = $derived(feed && statusOf(feed))
</script>

<!-- Below the rows, so that a failed refresh does not push them down. An empty list explains itself. -->
{#if feed && status && (list.ids.length > 0 || feed.announcedUrl || feed.expired)}
  <div>
    {#if waitsForDevice(feed, app.sync)}
      <Icon icon={Laptop} size={16} class="muted" />
    {:else}
      <Icon icon={TriangleAlert} size={16} class={feed.health.error ? 'danger' : 'muted'} />
    {/if}
    <p class="spring">{#await wordsForProblems() then}{statusOf(feed, app.sync)}{/await}</p>
    {#if needsExtension(feed.health.error)}<MoveToServer feeds={[feed]} />{/if}
    <a class="button quiet" href="#/subscriptions/{feed.id}">{t('common.details')}</a>
  </div>
{:else if feed?.health.blocked && !feed.paused}
  <div>
    <Icon icon={Laptop} size={16} class="muted" />
    <p class="spring">{checkedBy(feed)}</p>
    <a class="button quiet" href="#/subscriptions/{feed.id}">{t('common.details')}</a>
  </div>
{/if}
{#if feed?.paused && list.ids.length > 0}
  <div>
    <Icon icon={Pause} size={16} class="muted" />
    <p class="spring">{t('health.checksPaused')}</p>
    <button
      type="button"
      class="button quiet"
      onclick={() => app.try(editFeeds(app, [feed.id], { paused: false }))}
    >
      {t('feeds.resume')}
    </button>
  </div>
{/if}

<style>
  div {
    display: flex;
    align-items: center;
    gap: 0.6rem;
    padding-block: 0.375rem;
    padding-inline: 1rem 0.25rem;
    border-top: 1px solid var(--line);
    background: var(--side);
    font-size: 0.8125rem;
    overflow-wrap: anywhere;
  }
</style>
