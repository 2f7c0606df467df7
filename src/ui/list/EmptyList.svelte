<script lang="ts">
  import CheckCheck from '@lucide/icons/icons/check-check'
  import CircleAlert from '@lucide/icons/icons/circle-exclamation-point'
  import Inbox from '@lucide/icons/icons/inbox'
  import Pause from '@lucide/icons/icons/pause'
  import Rss from '@lucide/icons/icons/rss'
  import Search from '@lucide/icons/icons/search'
  import Star from '@lucide/icons/icons/star'
  import { remedyFor } from '../../app/health/remedies.ts'
  import { refreshByHand } from '../../app/refresh/refreshing.ts'
  import { useApp } from '../context.ts'
  import Empty from '../controls/Empty.svelte'
  import EmptyTag from '../keeping/EmptyTag.svelte'
  import { describe, t } from '../../app/text/messages.ts'
  import { editFeeds } from '../../app/subscriptions/subscriptions.ts'
  import { statusOf } from '../../app/health/status.ts'

  const app = useApp()
  const { list, catalog, refresher } = app
  const view = $derived(list.view)
  const feed = $derived(view?.kind === 'feed' ? catalog.feeds.get(view.id) : undefined)
</script>

{#snippet check()}
  <button type="button" class="button" onclick={() => app.try(refreshByHand(app, feed && [feed]))}>
    Check now
  </button>
{/snippet}
{#snippet browse()}
  <a class="button" href="#/all">Browse all articles</a>
{/snippet}

{#if list.error}
  <Empty icon={CircleAlert} title="This list could not be read" text={list.error}>
    <button type="button" class="button" onclick={() => app.try(list.open(view!))}>Try again</button>
  </Empty>
{:else if view?.kind === 'tag'}
  <EmptyTag name={view.name} />
{:else if !view || catalog.feeds.size === 0}
  <Empty
    icon={Rss}
    title="No feeds yet"
    text="Follow a site by its address, or bring your list from another reader."
  >
    <button type="button" class="button primary" onclick={() => (app.dialog = { name: 'add' })}>
      Follow a site
    </button>
    <a class="button" href="#/subscriptions">Import a list</a>
  </Empty>
{:else if view.kind === 'search'}
  <Empty
    icon={Search}
    title="Nothing matches"
    text="Try fewer words. You can also use “phrases” in quotes, OR, -exclusions, feed:name, tag:name, is:unread and is:starred."
  />
{:else if view.kind === 'starred'}
  <Empty icon={Star} title="No starred articles" text="Star a story to keep it here for good.">
    {@render browse()}
  </Empty>
{:else if view.kind === 'hidden'}
  <Empty icon={Inbox} title="Nothing is hidden" text="Articles that your rules hide are kept here.">
    {@render browse()}
  </Empty>
{:else if view.kind === 'feed' && !feed}
  <Empty icon={Rss} title="This feed is not in your library" text="It may have been removed.">
    {@render browse()}
  </Empty>
{:else if feed?.paused}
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
{:else if feed?.health.waitingSince && !feed.health.error}
  <Empty
    icon={Rss}
    title="Waiting for its turn"
    text="Its site asked for a pause. Tidings will try again by itself."
  />
{:else if refresher.busy && !feed?.health.checkedAt && view.kind !== 'today'}
  <Empty icon={Rss} title="Checking for articles…" text="They appear here as they arrive." />
{:else if feed?.health.error}
  {@const { text, link } = remedyFor(feed.health.error.kind, feed.id)}
  <Empty icon={CircleAlert} title="This feed could not be read" text="{describe(feed.health.error)} {text}">
    {#if link}<a class="button primary" href={link.href}>{link.label}</a>{:else}{@render check()}{/if}
    <a class="button" href="#/subscriptions/{feed.id}">Details</a>
  </Empty>
{:else if feed?.server && (feed.server.id === undefined || feed.server.fresh)}
  <Empty icon={Rss} title="Waiting for your feed server" text="Its articles appear here after the next sync.">
    <a class="button" href="#/sync">Sync settings</a>
  </Empty>
{:else if view.kind === 'unread' || (catalog.settings.hideRead && (feed || view.kind === 'folder'))}
  <Empty icon={CheckCheck} title="All caught up" text="There is nothing left to read here.">
    {@render check()}{@render browse()}
  </Empty>
{:else}
  <Empty
    icon={Inbox}
    title={view.kind === 'today' ? 'Nothing yet today' : 'No articles yet'}
    text="New stories appear here as they are published."
  >
    {@render check()}
  </Empty>
{/if}
