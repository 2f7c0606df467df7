<script lang="ts">
  import { waitsForDevice } from '../../app/health/remedies.ts'
  import { statusOf } from '../../app/health/status.ts'
  import { titleOf } from '../../app/catalog/tree.ts'
  import { formatNumber, formatRelative } from '../../app/text/format.ts'
  import type { Subscription } from '../../library/index.ts'
  import type { Activity } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import { checkedBy } from '../feeds/checked-by.ts'
  import { now } from '../controls/clock.ts'
  import FeedIcon from '../feeds/FeedIcon.svelte'
  import { t } from '../../app/text/messages.ts'

  let {
    feed,
    activity,
    picked = $bindable(),
  }: { feed: Subscription; activity?: Activity; picked: boolean } = $props()
  const { sync } = useApp()
  const { succeededAt } = $derived(feed.health)
  const error = $derived(waitsForDevice(feed, sync) ? undefined : feed.health.error)
  const status = $derived(statusOf(feed, sync) ?? checkedBy(feed))

  function summary(): string {
    if (feed.paused) return status ? t('subscriptions.pausedBecause', { status }) : t('health.paused')
    if (status) return status
    return succeededAt
      ? t('subscriptions.lastSuccess', { when: formatRelative(succeededAt, now()) })
      : t('subscriptions.notChecked')
  }
</script>

<div role="listitem">
  <label class="icon-button">
    <input
      type="checkbox"
      aria-label={t('subscriptions.select', { title: titleOf(feed) })}
      bind:checked={picked}
    />
  </label>
  <a href="#/subscriptions/{feed.id}">
    <FeedIcon {feed} size={28} />
    <span class="what">
      <strong class="clip" dir="auto">{titleOf(feed)}</strong>
      <span class="hint clip">
        {[...feed.folder, feed.url.replace(/^https?:\/\/(www\.)?/, '')].join(' › ')}
      </span>
    </span>
    <span class="how hint">
      <span class={error ? 'danger' : 'clip'}>
        {summary()}
      </span>
      {#if activity}
        <span class="clip">
          {activity.perWeek > 0
            ? t('subscriptions.perWeek', { rate: formatNumber(activity.perWeek) })
            : t('subscriptions.lastPost', { when: formatRelative(activity.latest, now()) })}
        </span>
      {/if}
    </span>
  </a>
</div>

<style>
  div {
    display: flex;
    align-items: center;
    gap: 0.25rem;
    border-bottom: 1px solid var(--line);
  }

  a {
    display: grid;
    flex: 1;
    grid-template-columns: auto minmax(0, 3fr) minmax(0, 2fr);
    align-items: center;
    column-gap: 0.75rem;
    padding: 0.5rem;
    border-radius: var(--radius);
    color: inherit;
    text-decoration: none;
    outline-offset: -2px;
  }

  a:hover {
    background: var(--hover);
  }

  strong {
    font-weight: 600;
    text-align: var(--start);
  }

  .danger {
    overflow-wrap: anywhere;
  }

  .what,
  .how {
    display: grid;
  }

  @media (max-width: 43.99rem) {
    a {
      grid-template-columns: auto minmax(0, 1fr);

      > :global(:first-child) {
        grid-row: span 2;
      }
    }

    .how {
      display: flex;
      flex-wrap: wrap;
      justify-content: space-between;
      column-gap: 0.75rem;
    }
  }
</style>
