<script lang="ts">
  import ArrowDown from '@lucide/icons/icons/arrow-down'
  import ArrowUp from '@lucide/icons/icons/arrow-up'

  import { t } from '../../app/text/messages.ts'
  import { columnsFor } from '../../app/reading/grid.ts'
  import { layoutOf, type ListLayout } from '../../app/reading/layouts.ts'
  import { useApp } from '../context.ts'
  import Icon from '../controls/Icon.svelte'
  import { remembered } from '../controls/remembered.svelte.ts'
  import HomeScreenNote from '../settings/HomeScreenNote.svelte'
  import { layout, panes } from '../layout/layout.ts'
  import Splitter from '../layout/Splitter.svelte'
  import ArticleRows from './ArticleRows.svelte'
  import ListHeader from './ListHeader.svelte'
  import ListStatus from '../feeds/ListStatus.svelte'
  import type { Component } from 'svelte'
  import { isNewcomer } from '../../app/catalog/newcomer.ts'
  import OnDemand from '../controls/OnDemand.svelte'
  import { statusOf } from '../../app/health/status.ts'

  const app = useApp()
  const { list, story, catalog, router } = app
  const view = $derived(list.view ?? (router.route.screen === 'read' ? router.route.view : undefined))
  // At launch the rows arrive before the feeds that decide the layout, and must not flash in the wrong one.
  const lastUsed = remembered<Record<number, ListLayout>>('layouts', {})
  const kind = $derived(
    (!catalog.loaded && view?.kind === 'feed' && lastUsed.value[view.id]) || layoutOf(view, catalog),
  )
  const feed = $derived(view?.kind === 'feed' ? catalog.feeds.get(view.id) : undefined)
  const pane = $derived(panes[kind])
  /** With no story open, cards and headlines have the reading pane's room too. */
  const whole = $derived(layout.panes === 1 || (kind !== 'rows' && story.id === undefined))
  const width = $derived(whole ? layout.width - (layout.panes === 3 ? panes.sidebar.width : 0) : pane.width)
  const loadGestures = (): Promise<{ default: Component }> => import('./Gestures.svelte')
  const loadTrouble = (): Promise<{ default: Component }> => import('./FeedTrouble.svelte')
  const loadFirstSteps = (): Promise<{ default: Component }> => import('../discover/FirstSteps.svelte')
  const columns = $derived(kind === 'cards' ? columnsFor(width) : 1)

  $effect(() => {
    if (view?.kind === 'feed' && kind !== (lastUsed.value[view.id] ?? 'rows'))
      lastUsed.value = { ...lastUsed.value, [view.id]: kind }
  })

  $effect(() => {
    const at = story.article ? list.ids.indexOf(story.article.id) : -1
    if (at >= 0) return story.prepare([list.ids[at + 1], list.ids[at - 1]])
  })
</script>

<section aria-label={t('list.label')} class:whole style:width={whole ? undefined : `${width}px`}>
  <ListHeader />
  <HomeScreenNote />
  <div class="rows">
    {#key list.start}<ArticleRows layout={kind} {columns} />{/key}
    {#if navigator.maxTouchPoints > 0}<OnDemand load={loadGestures} />{/if}
    {#if list.arrived > 0}
      <button
        type="button"
        class="button primary"
        class:below={list.arrivedBelow}
        onclick={() => app.try(list.showArrivals())}
      >
        <Icon icon={list.arrivedBelow ? ArrowDown : ArrowUp} size={15} />
        {t('list.arrived', { count: list.arrived })}
      </button>
    {/if}
  </div>
  {#if whole && isNewcomer(app)}<OnDemand load={loadFirstSteps} />{/if}
  {#if feed && (feed.paused || feed.health.blocked || statusOf(feed))}<OnDemand load={loadTrouble} />{/if}
  <ListStatus />
  {#if !whole}<Splitter label={t('list.width')} {pane} />{/if}
</section>

<style>
  section {
    position: relative;
    display: flex;
    flex-direction: column;
    min-width: 0;
    border-inline-end: 1px solid var(--line);
  }

  .whole {
    border: 0;
  }

  .rows {
    position: relative;
    flex: 1;
    min-height: 0;
  }

  button {
    position: absolute;
    top: 0.5rem;
    left: 50%;
    border-radius: 2rem;
    box-shadow: var(--shadow);
    translate: -50% 0;
  }

  .below {
    top: auto;
    bottom: 0.75rem;
  }
</style>
