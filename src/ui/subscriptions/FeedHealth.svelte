<script lang="ts">
  import { isCheckedHere, isOnServer } from '../../app/catalog/source.ts'
  import { editFeeds } from '../../app/subscriptions/subscriptions.ts'
  import { routeName } from '../../app/health/health.ts'
  import { mayBeHosted } from '../../app/discovery/wordpress-com.ts'
  import { formatNumber, formatRelative } from '../../app/text/format.ts'
  import { refreshByHand } from '../../app/refresh/refreshing.ts'
  import { nextCheck } from '../../app/refresh/schedule.ts'
  import type { Subscription } from '../../library/index.ts'
  import type { Activity } from '../../library/index.ts'
  import { waitsForDevice } from '../../app/health/remedies.ts'
  import { checkedBy } from '../feeds/checked-by.ts'
  import TryWordPress from '../feeds/TryWordPress.svelte'
  import { useApp } from '../context.ts'
  import Section from '../controls/Section.svelte'
  import Trouble from '../controls/Trouble.svelte'
  import ServerFacts from '../sync/ServerFacts.svelte'
  import { now } from '../controls/clock.ts'
  import FeedLogin from './FeedLogin.svelte'
  import FeedNews from './FeedNews.svelte'
  import { t } from '../../app/text/messages.ts'
  import EditDialog from '../feeds/EditDialog.svelte'

  const { feed, activity }: { feed: Subscription; activity?: Activity } = $props()
  const app = useApp()
  const { error, succeededAt, checkedAt, route, waitingSince, blocked } = $derived(feed.health)
  const next = $derived(nextCheck(feed, app.catalog.settings.interval))
  const host = $derived(isCheckedHere(feed) ? new URL(feed.url).hostname : '')
  const when = (time?: number): string =>
    time === undefined ? t('health.never') : formatRelative(time, now())

  let site: string | undefined = $state()
  const siteOf = ({ siteUrl, typed, url }: Subscription): string =>
    siteUrl ?? typed ?? (error?.kind === 'web-page' ? url : new URL(url).origin)

  const checks = $derived([
    [t('health.lastSuccess'), when(blocked ? feed.carried?.at : succeededAt)],
    [t('health.lastError'), error ? when(checkedAt) : t('health.none')],
    [
      t('health.nextCheck'),
      feed.paused
        ? t('health.paused')
        : next === undefined
          ? t('health.interval.0')
          : when(Math.max(next, now())),
    ],
  ])
  const facts = $derived([
    ...(isOnServer(feed) ? [] : checks),
    [t('health.route'), routeName(isOnServer(feed) ? 'server' : blocked ? 'device' : route)],
    [t('health.perWeek'), formatNumber(activity?.perWeek ?? 0)],
    [t('health.latest'), activity ? when(activity.latest) : t('health.none')],
  ])

  async function allow(): Promise<void> {
    await editFeeds(app, [feed.id], { approvedHost: host })
    await refreshByHand(app, [{ ...feed, approvedHost: host }])
  }

  const askWordPress = (): void =>
    app.try(refreshByHand(app, [{ ...feed, health: { ...feed.health, route: 'wordpress.com' } }]))
</script>

<Section title={t('health.title')}>
  <ServerFacts {feed} />
  {#if !isOnServer(feed)}<FeedNews {feed} />{/if}
  {#if checkedBy(feed)}<p class="callout">{checkedBy(feed)}</p>{/if}
  {#if error}
    <Trouble failure={error} calm={waitsForDevice(feed, app.sync) ? t('devices.feedWaits') : undefined}>
      {#if error.kind === 'private-address' && feed.approvedHost !== host}
        <button type="button" class="button" onclick={() => app.try(allow())}>
          {t('health.allow', { host })}
        </button>
      {:else if ['web-page', 'not-found', 'gone'].includes(error.kind) && isCheckedHere(feed)}
        <button type="button" class="button" onclick={() => (site = siteOf(feed))}>
          {t('health.lookForFeed')}
        </button>
      {/if}
    </Trouble>
    {#if !feed.login && mayBeHosted(feed.url, error)}<TryWordPress onclick={askWordPress} />{/if}
  {/if}
  {#if feed.paused}<p class="callout">{t('health.checksPaused')}</p>{/if}
  {#if waitingSince !== undefined && isCheckedHere(feed)}
    <p class="callout">
      {t('health.waitingSince', { host, when: when(waitingSince) })}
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
        {t('feeds.checkNow')}
      </button>
    </div>
  {/if}
</Section>
{#if site}<EditDialog feeds={[feed]} {site} onclose={() => (site = undefined)} />{/if}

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
