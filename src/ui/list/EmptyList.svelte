<script lang="ts">
  import CheckCheck from '@lucide/icons/icons/check-check'
  import CircleAlert from '@lucide/icons/icons/circle-exclamation-point'
  import Inbox from '@lucide/icons/icons/inbox'
  import Pause from '@lucide/icons/icons/pause'
  import Rss from '@lucide/icons/icons/rss'
  import Search from '@lucide/icons/icons/search'
  import Star from '@lucide/icons/icons/star'
  import { remedyFor } from '../../app/health/advice.ts'
  import { waitsForDevice } from '../../app/health/remedies.ts'
  import { refreshByHand } from '../../app/refresh/refreshing.ts'
  import { useApp } from '../context.ts'
  import Empty from '../controls/Empty.svelte'
  import EmptyTag from '../keeping/EmptyTag.svelte'
  import { describe, t, wordsForProblems } from '../../app/text/messages.ts'
  import { editFeeds } from '../../app/subscriptions/subscriptions.ts'
  import { statusOf } from '../../app/health/status.ts'

  const app = useApp()
  const { list, catalog, refresher } = app
  const view = $derived(list.view)
  const feed = $derived(view?.kind === 'feed' ? catalog.feeds.get(view.id) : undefined)
</script>

{#snippet check()}
  <button type="button" class="button" onclick={() => app.try(refreshByHand(app, feed && [feed]))}>
    {t('feeds.checkNow')}
  </button>
{/snippet}
{#snippet browse()}
  <a class="button" href="#/all">{t('empty.browse')}</a>
{/snippet}

{#if list.error}
  <Empty icon={CircleAlert} title={t('empty.unreadable')} text={list.error}>
    <button type="button" class="button" onclick={() => app.try(list.open(view!))}>
      {t('shell.tryAgain')}
    </button>
  </Empty>
{:else if view?.kind === 'tag'}
  <EmptyTag name={view.name} />
{:else if !view || catalog.feeds.size === 0}
  <Empty icon={Rss} title={t('empty.noFeeds')} text={t('empty.noFeedsHint')}>
    <button type="button" class="button primary" onclick={() => (app.dialog = { name: 'add' })}>
      {t('empty.follow')}
    </button>
    <a class="button" href="#/subscriptions">{t('empty.import')}</a>
  </Empty>
{:else if view.kind === 'search'}
  <Empty icon={Search} title={t('empty.noMatch')} text={t('empty.noMatchHint')} />
{:else if view.kind === 'starred'}
  <Empty icon={Star} title={t('empty.noStars')} text={t('empty.noStarsHint')}>
    {@render browse()}
  </Empty>
{:else if view.kind === 'hidden'}
  <Empty icon={Inbox} title={t('empty.noneHidden')} text={t('empty.noneHiddenHint')}>
    {@render browse()}
  </Empty>
{:else if view.kind === 'feed' && !feed}
  <Empty icon={Rss} title={t('empty.noFeed')} text={t('empty.noFeedHint')}>
    {@render browse()}
  </Empty>
{:else if feed?.paused}
  {#await wordsForProblems() then}
    <Empty icon={Pause} title={t('health.pausedTitle')} text={statusOf(feed) ?? t('health.pausedHint')}>
      <button
        type="button"
        class="button primary"
        onclick={() => app.try(editFeeds(app, [feed.id], { paused: false }))}
      >
        {t('feeds.resume')}
      </button>
      <a class="button" href="#/subscriptions/{feed.id}">{t('common.details')}</a>
    </Empty>
  {/await}
{:else if feed?.health.waitingSince && !feed.health.error}
  <Empty icon={Rss} title={t('empty.waiting')} text={t('empty.waitingHint')} />
{:else if refresher.busy && !feed?.health.checkedAt && view.kind !== 'today'}
  <Empty icon={Rss} title={t('empty.checking')} text={t('empty.checkingHint')} />
{:else if feed && waitsForDevice(feed, app.sync)}
  {@const { link } = remedyFor('blocked', feed.id, app.sync)}
  <Empty icon={Rss} title={t('devices.feedWaits')} text={t('devices.feedWaitsHint')}>
    {#if link}<a class="button primary" href={link.href}>{link.label}</a>{/if}
    <a class="button" href="#/subscriptions/{feed.id}">{t('common.details')}</a>
  </Empty>
{:else if feed?.health.error}
  {#await wordsForProblems() then}
    {@const { text, link } = remedyFor(feed.health.error.kind, feed.id, app.sync)}
    <Empty icon={CircleAlert} title={t('empty.failed')} text="{describe(feed.health.error)} {text}">
      {#if link}<a class="button primary" href={link.href}>{link.label}</a>{:else}{@render check()}{/if}
      <a class="button" href="#/subscriptions/{feed.id}">{t('common.details')}</a>
    </Empty>
  {/await}
{:else if feed?.server && (feed.server.id === undefined || feed.server.fresh)}
  <Empty icon={Rss} title={t('empty.server')} text={t('empty.serverHint')}>
    <a class="button" href="#/sync">{t('empty.syncSettings')}</a>
  </Empty>
{:else if view.kind === 'unread' || (catalog.settings.hideRead && (feed || view.kind === 'folder'))}
  <Empty icon={CheckCheck} title={t('empty.caughtUp')} text={t('empty.caughtUpHint')}>
    {@render check()}{@render browse()}
  </Empty>
{:else}
  <Empty
    icon={Inbox}
    title={t(view.kind === 'today' ? 'empty.noneToday' : 'empty.none')}
    text={t('empty.noneHint')}
  >
    {@render check()}
  </Empty>
{/if}
