<script lang="ts">
  import { editFeeds, rewriteFeeds } from '../../app/feeds/subscriptions.ts'
  import { ROUTE_NAMES } from '../../app/feeds/health.ts'
  import { formatNumber, formatRelative } from '../../app/format.ts'
  import { refreshByHand } from '../../app/refresh/refreshing.ts'
  import { isFetchable, nextCheck } from '../../app/refresh/schedule.ts'
  import type { Subscription } from '../../library/index.ts'
  import type { Activity } from '../../library/subscriptions/activity.ts'
  import { useApp } from '../context.ts'
  import Section from '../controls/Section.svelte'
  import Trouble from '../controls/Trouble.svelte'
  import { now } from '../shell/clock.ts'

  const { feed, activity }: { feed: Subscription; activity?: Activity } = $props()
  const app = useApp()
  const { error, succeededAt, checkedAt, route, redirectedTo } = $derived(feed.health)
  const next = $derived(nextCheck(feed, app.catalog.settings.interval))
  const host = $derived(isFetchable(feed) ? new URL(feed.url).hostname : '')
  const when = (time?: number): string => (time === undefined ? 'Never' : formatRelative(time, now()))

  const facts = $derived([
    ['Last success', when(succeededAt)],
    ['Last error', error ? when(checkedAt) : 'None'],
    [
      'Next check',
      feed.paused ? 'Paused' : next === undefined ? 'Only by hand' : when(Math.max(next, now())),
    ],
    ['Route', ROUTE_NAMES[route ?? ''] ?? 'None yet'],
    ['Posts per week', formatNumber(activity?.perWeek ?? 0)],
    ['Latest post', activity ? when(activity.latest) : 'None'],
  ])

  async function allow(): Promise<void> {
    await editFeeds(app, [feed.id], { approvedHost: host })
    await refreshByHand(app, [feed])
  }

  const adopt = (address: string): Promise<void> =>
    rewriteFeeds(app, [{ feed, name: feed.customTitle ?? '', address }])
</script>

<Section title="Health">
  {#if error}
    <Trouble failure={error}>
      {#if error.kind === 'private-address' && feed.approvedHost !== host}
        <button type="button" class="button" onclick={() => app.try(allow())}>Allow {host}</button>
      {:else if error.kind === 'web-page' || error.kind === 'not-found'}
        <button
          type="button"
          class="button"
          onclick={() => (app.dialog = { name: 'add', address: feed.siteUrl ?? feed.url })}
        >
          Look for the site’s feed
        </button>
      {/if}
    </Trouble>
  {:else if redirectedTo}
    <div class="callout">
      <p>
        This address leads on to <strong>{redirectedTo}</strong>. The move may not be permanent, so Tidings
        has kept the old one.
      </p>
      <button type="button" class="button" onclick={() => app.try(adopt(redirectedTo))}>
        Use the new address
      </button>
    </div>
  {/if}
  <dl>
    {#each facts as [name, value] (name)}<div>
        <dt class="hint">{name}</dt>
        <dd>{value}</dd>
      </div>{/each}
  </dl>
  {#if isFetchable(feed)}
    <div>
      <button type="button" class="button" onclick={() => app.try(refreshByHand(app, [feed]))}>
        Check now
      </button>
    </div>
  {/if}
</Section>

<style>
  dl {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(11rem, 45%), 1fr));
    gap: 0.75rem;
  }

  dd::first-letter {
    text-transform: uppercase;
  }
</style>
