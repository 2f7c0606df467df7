<script lang="ts">
  import { isCheckedHere, isOnServer } from '../../app/catalog/source.ts'
  import { editFeeds } from '../../app/subscriptions/subscriptions.ts'
  import { ROUTE_NAMES } from '../../app/health/health.ts'
  import { mayBeHosted } from '../../app/discovery/wordpress-com.ts'
  import { formatNumber, formatRelative } from '../../app/text/format.ts'
  import { refreshByHand } from '../../app/refresh/refreshing.ts'
  import { nextCheck } from '../../app/refresh/schedule.ts'
  import type { Subscription } from '../../library/index.ts'
  import type { Activity } from '../../library/subscriptions/activity.ts'
  import TryWordPress from '../feeds/TryWordPress.svelte'
  import { useApp } from '../context.ts'
  import Section from '../controls/Section.svelte'
  import Trouble from '../controls/Trouble.svelte'
  import ServerFacts from '../sync/ServerFacts.svelte'
  import { now } from '../controls/clock.ts'
  import FeedLogin from './FeedLogin.svelte'
  import FeedNews from './FeedNews.svelte'

  const { feed, activity }: { feed: Subscription; activity?: Activity } = $props()
  const app = useApp()
  const { error, succeededAt, checkedAt, route, waitingSince } = $derived(feed.health)
  const next = $derived(nextCheck(feed, app.catalog.settings.interval))
  const host = $derived(isCheckedHere(feed) ? new URL(feed.url).hostname : '')
  const when = (time?: number): string => (time === undefined ? 'Never' : formatRelative(time, now()))

  const checks = $derived([
    ['Last success', when(succeededAt)],
    ['Last error', error ? when(checkedAt) : 'None'],
    [
      'Next check',
      feed.paused ? 'Paused' : next === undefined ? 'Only by hand' : when(Math.max(next, now())),
    ],
  ])
  const facts = $derived([
    ...(isOnServer(feed) ? [] : checks),
    ['Route', ROUTE_NAMES[isOnServer(feed) ? 'server' : (route ?? '')] ?? 'None yet'],
    ['Posts per week', formatNumber(activity?.perWeek ?? 0)],
    ['Latest post', activity ? when(activity.latest) : 'None'],
  ])

  async function allow(): Promise<void> {
    await editFeeds(app, [feed.id], { approvedHost: host })
    await refreshByHand(app, [{ ...feed, approvedHost: host }])
  }

  const askWordPress = (): void =>
    app.try(refreshByHand(app, [{ ...feed, health: { ...feed.health, route: 'wordpress.com' } }]))
</script>

<Section title="Health">
  <ServerFacts {feed} />
  {#if !isOnServer(feed)}<FeedNews {feed} />{/if}
  {#if error}
    <Trouble failure={error}>
      {#if error.kind === 'private-address' && feed.approvedHost !== host}
        <button type="button" class="button" onclick={() => app.try(allow())}>Allow {host}</button>
      {:else if error.kind === 'web-page' || error.kind === 'not-found'}
        <button
          type="button"
          class="button"
          onclick={() => (app.dialog = { name: 'add', address: feed.siteUrl ?? feed.typed ?? feed.url })}
        >
          Look for the site’s feed
        </button>
      {/if}
    </Trouble>
    {#if !feed.login && mayBeHosted(feed.url, error)}<TryWordPress onclick={askWordPress} />{/if}
  {/if}
  {#if waitingSince !== undefined && isCheckedHere(feed)}
    <p class="callout">
      {host} has had too many requests and asked for a pause. Its feeds are then checked one by one, the longest
      waiting first. This one began to wait {when(waitingSince)}.
    </p>
  {/if}
  {#if isCheckedHere(feed)}<FeedLogin {feed} />{/if}
  <dl>
    {#each facts as [name, value] (name)}<div>
        <dt class="hint">{name}</dt>
        <dd>{value}</dd>
      </div>{/each}
  </dl>
  {#if isCheckedHere(feed) || isOnServer(feed)}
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
