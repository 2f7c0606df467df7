<script lang="ts">
  import CheckCheck from '@lucide/icons/icons/check-check'
  import { formatNumber } from '../../app/text/format.ts'
  import { unreadIn, viewTitle } from '../../app/reading/titles.ts'
  import { textDirection } from '../../article/strings/direction.ts'
  import { useApp } from '../context.ts'
  import IconButton from '../controls/IconButton.svelte'
  import { layout } from '../layout/layout.ts'
  import FeedActions from '../sidebar/FeedActions.svelte'
  import FeedsButton from '../layout/FeedsButton.svelte'
  import SearchBox from './SearchBox.svelte'
  import ViewMenu from './ViewMenu.svelte'
  import ViewTools from './ViewTools.svelte'
  import { t } from '../../app/text/messages.ts'
  import type { Component } from 'svelte'
  import OnDemand from '../controls/OnDemand.svelte'
  import { markAll } from '../../app/reading/next-feed.ts'
  import MarkMenu from './MarkMenu.svelte'

  const loadSelectionBar = (): Promise<{ default: Component }> => import('./SelectionBar.svelte')

  const app = useApp()
  const { list, catalog } = app
  const title = $derived(
    list.view && (viewTitle(list.view, catalog) ?? list.rows.get(list.ids[0] ?? 0)?.feedTitle),
  )
  const unread = $derived(list.view && unreadIn(list.view, catalog))
</script>

<header>
  <div class="bar">
    {#if layout.panes < 3}<FeedsButton />{/if}
    <div class="titles">
      <h1 class="clip" dir={textDirection(title ?? '')} {title}>{title ?? 'Tidings'}</h1>
      {#if unread}<span class="hint">
          {t(list.view?.kind === 'unread' ? 'list.articleCount' : 'list.unreadCount', {
            count: unread,
            shown: formatNumber(unread),
          })}
        </span>{/if}
    </div>
    <IconButton
      icon={CheckCheck}
      label={t('feeds.markAll')}
      shortcut="A"
      onclick={() => app.try(markAll(app))}
    />
    <MarkMenu />
    <ViewMenu />
  </div>
  <div class="tools">
    {#if app.selection.active}
      <OnDemand load={loadSelectionBar} />
    {:else}
      <SearchBox />
      {#if layout.panes < 3}<FeedActions />{/if}
    {/if}
  </div>
  <ViewTools />
</header>

<style>
  header {
    border-bottom: 1px solid var(--line);
  }

  .titles {
    display: grid;
    flex: 1;
    justify-items: start;
    line-height: 1.25;
    min-width: 0;
    padding-inline-start: 0.25rem;

    &:first-child {
      padding-inline-start: 0.5rem;
    }
  }

  h1 {
    max-width: 100%;
    font-size: 1.0625rem;
    font-weight: 650;
    letter-spacing: -0.01em;
  }

  @media (max-width: 23.5rem) {
    h1 {
      font-size: 1rem;
    }
  }

  .hint {
    font-size: 0.75rem;
  }

  .tools {
    display: flex;
    gap: 0.125rem;
    min-height: calc(var(--target) + 0.625rem);
    padding-block: 0 0.625rem;
    padding-inline: 0.75rem 0.5rem;
  }
</style>
