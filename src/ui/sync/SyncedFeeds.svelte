<script lang="ts">
  import { isOnServer } from '../../app/catalog/source.ts'
  import { needsExtension } from '../../app/health/remedies.ts'
  import { removeFeeds } from '../../app/subscriptions/subscriptions.ts'
  import type { Subscription, SyncStatus } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import Section from '../controls/Section.svelte'
  import FeedProblems from './FeedProblems.svelte'
  import MoveToServer from './MoveToServer.svelte'
  import { t } from '../../app/text/messages.ts'

  const { status }: { status: SyncStatus } = $props()
  const app = useApp()
  const server = $derived(status.server)
  const all = $derived([...app.catalog.feeds.values()])
  const synced = $derived(all.filter(isOnServer))
  const direct = $derived(all.filter((feed) => app.sync.canMove(feed)))
  const blocked = $derived(direct.filter(({ health }) => needsExtension(health.error)))
  const unlisted = $derived(synced.filter((feed) => feed.server!.unlistedAt))
  const refused = $derived(all.filter((feed) => feed.server?.refusal && !isOnServer(feed)))
  const broken = $derived(
    synced.filter(({ server, health }) => server!.refusal || health.error?.kind === 'server-feed'),
  )
  const idsOf = (feeds: Subscription[]): number[] => feeds.map(({ id }) => id)
  const route = (to: 'server' | 'here', feeds: Subscription[]): void => app.try(app.sync.route(feeds, to))
</script>

<Section title={t('syncing.feeds')}>
  <p>
    {t('syncing.checks', { server, count: synced.length })}
    {#if direct.length > 0}
      {blocked.length > 0
        ? t('syncing.directSomeBlocked', { count: direct.length, blocked: blocked.length })
        : t('syncing.direct', { count: direct.length })}
    {/if}
  </p>
  {#if direct.length > 0}
    <div class="cluster">
      <MoveToServer feeds={direct} label={t('syncing.moveAll', { server })} />
      <MoveToServer feeds={blocked} label={t('syncing.moveBlocked')} />
      <a class="button quiet" href="#/subscriptions">{t('syncing.choose')}</a>
    </div>
  {/if}
</Section>

{#if refused.length > 0}
  <Section title={t('syncing.notAccepted')}>
    <p>{t('syncing.notAcceptedHint', { server })}</p>
    <FeedProblems feeds={refused} />
    <div>
      <button type="button" class="button" onclick={() => route('here', refused)}>
        {t('syncing.keepThemDirect')}
      </button>
    </div>
  </Section>
{/if}

{#if unlisted.length > 0}
  <Section title={t('syncing.unlisted')}>
    <p>{t('syncing.unlistedHint')}</p>
    <FeedProblems feeds={unlisted} />
    <div class="cluster">
      <button type="button" class="button" onclick={() => route('server', unlisted)}>
        {t('syncing.addThem', { server })}
      </button>
      <button type="button" class="button" onclick={() => route('here', unlisted)}>
        {t('syncing.checkHere')}
      </button>
      <button type="button" class="button danger" onclick={() => app.try(removeFeeds(app, idsOf(unlisted)))}>
        {t('feeds.unsubscribe')}
      </button>
    </div>
  </Section>
{/if}

{#if broken.length > 0}
  <Section title={t('syncing.errors', { server })}><FeedProblems feeds={broken} /></Section>
{/if}
