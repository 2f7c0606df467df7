<script lang="ts">
  import ChevronRight from '@lucide/icons/icons/chevron-right'
  import Heart from '@lucide/icons/icons/heart'
  import ListFilter from '@lucide/icons/icons/list-filter'
  import Command from '@lucide/icons/icons/command'
  import Pause from '@lucide/icons/icons/pause'
  import TriangleAlert from '@lucide/icons/icons/triangle-exclamation-point'
  import type { ComponentProps } from 'svelte'
  import { linesOf, prune, titleOf } from '../../app/catalog/tree.ts'
  import { viewHref } from '../../app/shell/routes.ts'
  import { waitsForDevice } from '../../app/health/remedies.ts'
  import { useApp } from '../context.ts'
  import Icon from '../controls/Icon.svelte'
  import IconButton from '../controls/IconButton.svelte'
  import LongList from '../controls/LongList.svelte'
  import { remembered } from '../controls/remembered.svelte.ts'
  import FeedIcon from '../feeds/FeedIcon.svelte'
  import type FeedMenu from './FeedMenu.svelte'
  import SidebarLink from './SidebarLink.svelte'
  import type { Dragging } from './dragging.svelte.ts'
  import { t } from '../../app/text/messages.ts'
  import OnDemand from '../controls/OnDemand.svelte'
  import { stirred } from '../controls/stirred.svelte.ts'

  const loadMenu = (): Promise<{ default: typeof FeedMenu }> => import('./FeedMenu.svelte')

  const { current }: { current: string } = $props()
  const app = useApp()
  const { catalog, list } = app
  const closed = remembered<string[]>('closed-folders', [])
  const isOpen = (key: string): boolean => !closed.value.includes(key)
  const hiding = $derived(catalog.settings.hideReadFeeds)
  const lines = $derived(linesOf(hiding ? withUnread() : catalog.tree, isOpen))
  let menu: ComponentProps<typeof FeedMenu> | undefined = $state.raw()
  let dragging: Dragging | undefined = $state.raw()

  $effect(() => {
    // Without this part the menus still move feeds, and say so if they cannot be loaded either.
    if (stirred())
      import('./dragging.svelte.ts').then(
        ({ Dragging }) => (dragging = new Dragging(app)),
        () => {},
      )
  })

  /** What is open stays, also once it has been read. */
  function withUnread(): typeof catalog.tree {
    const { view } = list
    return prune(
      catalog.tree,
      (id) => id in catalog.counts.feeds || (view?.kind === 'feed' && view.id === id),
      view?.kind === 'folder' ? JSON.stringify(view.path) : undefined,
    )
  }

  const menuFor = (view: ComponentProps<typeof FeedMenu>['view']) => (anchor: HTMLElement) =>
    (menu = { view, anchor })

  function toggle(key: string): void {
    closed.value = isOpen(key) ? [...closed.value, key] : closed.value.filter((other) => other !== key)
  }
</script>

{#if catalog.loaded}
  <div class="heading" {...dragging?.of('[]')}>
    <p class="spring clip">{t(hiding ? 'sidebar.feedsWithUnread' : 'sidebar.feeds')}</p>
    <IconButton
      icon={Command}
      size={16}
      label={t('sidebar.jump')}
      shortcut="g g"
      onclick={() => (app.dialog = { name: 'switcher' })}
    />
    <IconButton
      icon={ListFilter}
      size={16}
      label={t('sidebar.hideRead')}
      aria-pressed={hiding}
      onclick={() => app.try(app.configure({ hideReadFeeds: !hiding }))}
    />
  </div>
  {#if lines.length === 0}<p class="hint">
      {t(catalog.feeds.size > 0 ? 'sidebar.caughtUp' : 'sidebar.none')}
    </p>{/if}
{/if}
<LongList
  label={t('sidebar.feeds')}
  items={lines}
  key={(line) => line.key}
  current={/^#\/feed\/(\d+)/.exec(current)?.[1]}
>
  {#snippet children(line)}
    {#if 'folder' in line}
      {@const { name, path, key } = line.folder}
      <SidebarLink
        href={viewHref({ kind: 'folder', path })}
        label={name}
        count={catalog.counts.folders[key]}
        depth={line.depth}
        {current}
        onmenu={menuFor({ kind: 'folder', path })}
        {...dragging?.of(key)}
      >
        {#snippet control()}
          <button
            type="button"
            class="icon-button"
            aria-label={t('sidebar.folder', { name })}
            aria-expanded={isOpen(key)}
            onclick={() => toggle(key)}
          >
            <Icon icon={ChevronRight} size={16} />
          </button>
        {/snippet}
      </SidebarLink>
    {:else}
      {@const feed = catalog.feeds.get(line.feed)}
      {#if feed}
        <SidebarLink
          href="#/feed/{feed.id}"
          label={titleOf(feed)}
          count={catalog.counts.feeds[feed.id]}
          depth={line.depth}
          {current}
          onmenu={menuFor({ kind: 'feed', id: feed.id })}
          {...dragging?.of(feed.id)}
        >
          {#snippet picture()}<FeedIcon {feed} />{/snippet}
          {#if feed.favourite}<Icon
              icon={Heart}
              size={12}
              class="muted"
              filled
              label={t('sidebar.favourite')}
            />{/if}
          {#if feed.paused}<Icon icon={Pause} size={14} class="muted" label={t('health.paused')} />{/if}
          {#if feed.health.error && !waitsForDevice(feed, app.sync)}<Icon
              icon={TriangleAlert}
              size={14}
              class="muted"
              label={t('health.failed')}
            />{/if}
        </SidebarLink>
      {/if}
    {/if}
  {/snippet}
</LongList>
{#key menu}{#if menu}<OnDemand load={loadMenu} props={menu} />{/if}{/key}

<style>
  p {
    padding-inline: 0.6rem;
  }

  :global(nav [data-target='before']) {
    box-shadow: 0 -2px var(--accent);
  }

  :global(nav [data-target='after']) {
    box-shadow: 0 2px var(--accent);
  }

  :global(nav [data-target='into']) {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }

  .heading {
    display: flex;
    align-items: center;
    margin-top: 0.5rem;
    border-radius: var(--radius);
    color: var(--muted);
    font-size: calc(0.75rem + var(--grow));
    font-weight: 600;
  }

  button {
    outline-offset: -2px;
  }

  [aria-expanded='true'] :global(svg) {
    transform: rotate(90deg);
  }
</style>
