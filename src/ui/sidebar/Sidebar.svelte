<script lang="ts">
  import CircleDot from '@lucide/icons/icons/circle-dot'
  import Coffee from '@lucide/icons/icons/coffee'
  import Download from '@lucide/icons/icons/download'
  import EyeOff from '@lucide/icons/icons/eye-off'
  import Highlighter from '@lucide/icons/icons/highlighter'
  import Inbox from '@lucide/icons/icons/inbox'
  import ListMusic from '@lucide/icons/icons/list-music'
  import PanelLeftClose from '@lucide/icons/icons/panel-left-close'
  import Settings from '@lucide/icons/icons/settings'
  import Star from '@lucide/icons/icons/star'
  import Sun from '@lucide/icons/icons/sun'
  import X from '@lucide/icons/icons/x'
  import { viewHref } from '../../app/shell/routes.ts'
  import { useApp } from '../context.ts'
  import Icon from '../controls/Icon.svelte'
  import IconButton from '../controls/IconButton.svelte'
  import { oneTabStop } from './one-tab-stop.ts'
  import TagList from './TagList.svelte'
  import { panes, toggleSidebar } from '../layout/layout.ts'
  import Splitter from '../layout/Splitter.svelte'
  import FeedActions from './FeedActions.svelte'
  import FeedTree from './FeedTree.svelte'
  import SidebarLink from './SidebarLink.svelte'
  import { t } from '../../app/text/messages.ts'
  import Menu from '../controls/Menu.svelte'
  import { managingPlaces } from '../layout/places.ts'
  import SavedSearches from './SavedSearches.svelte'

  /** Given when the sidebar is a drawer. */
  const { onclose }: { onclose?: () => void } = $props()
  const app = useApp()
  const counts = $derived(app.catalog.counts)
  const { screen } = $derived(app.router.route)
  const current = $derived(
    screen === 'read' ? viewHref(app.list.view) : `#/${screen === 'devices' ? 'sync' : screen}`,
  )
</script>

<nav
  aria-label={t('sidebar.label')}
  style:width={onclose ? undefined : `${panes.sidebar.width}px`}
  {@attach oneTabStop}
>
  <div class="bar">
    <img src="icon.svg" alt="" width="22" height="22" />
    <span class="name spring"><span>Tidings</span></span>
    {#if onclose}
      <Menu
        label={t('sidebar.more')}
        icon={Settings}
        items={[
          { label: t('sidebar.discover'), run: () => app.router.go('#/discover') },
          ...managingPlaces().map(({ label, href }) => ({ label, run: () => app.router.go(href) })),
          app.install && { label: t('sidebar.install'), apart: true, run: app.install },
        ]}
      />
      <IconButton icon={X} label={t('sidebar.close')} onclick={onclose} />
    {:else}
      <FeedActions />
      <IconButton
        icon={PanelLeftClose}
        label={t('sidebar.hide')}
        shortcut="u"
        data-part="sidebar-switch"
        onclick={toggleSidebar}
      />
    {/if}
  </div>
  <div class="scrolls">
    <div role="list">
      <SidebarLink href="#/today" label={t('views.today')} icon={Sun} count={counts.today} {current} />
      <SidebarLink
        href="#/unread"
        label={t('views.unread')}
        icon={CircleDot}
        count={counts.unread}
        {current}
      />
      <SidebarLink href="#/catch-up" label={t('catchUp.title')} icon={Coffee} {current} />
      <SidebarLink href="#/all" label={t('views.all')} icon={Inbox} {current} />
      <SidebarLink href="#/starred" label={t('views.starred')} icon={Star} count={counts.starred} {current} />
      {#if counts.annotated}
        <SidebarLink href="#/highlights" label={t('highlights.title')} icon={Highlighter} {current} />
      {/if}
      {#if counts.queued}
        <SidebarLink
          href="#/queue"
          label={t('queue.title')}
          icon={ListMusic}
          count={counts.queued}
          {current}
        />
      {/if}
      {#if counts.hidden > 0}
        <SidebarLink
          href="#/hidden"
          label={t('views.hidden')}
          icon={EyeOff}
          count={counts.hidden}
          {current}
        />
      {/if}
      <TagList {current} />
      <SavedSearches {current} />
    </div>
    <FeedTree {current} />
  </div>
  {#if !onclose}
    <div class="foot">
      {#if app.install}
        <button type="button" class="button" onclick={() => app.try(app.install!())}>
          <Icon icon={Download} size={16} />{t('sidebar.install')}
        </button>
      {/if}
      <div role="list">
        {#each managingPlaces() as place (place.href)}<SidebarLink {...place} {current} />{/each}
      </div>
    </div>
    <Splitter label={t('sidebar.width')} pane={panes.sidebar} />
  {/if}
</nav>

<style>
  nav {
    position: relative;
    display: flex;
    flex-direction: column;
    height: 100%;
    border-inline-end: 1px solid var(--line);
    background: var(--side);
  }

  .bar {
    padding-inline-start: 1rem;
  }

  .name {
    margin-inline-start: 0.45rem;
    font-size: 1.0625rem;
    font-weight: 650;
    letter-spacing: -0.01em;
    container-type: inline-size;

    @container (max-width: 4rem) {
      span {
        display: none;
      }
    }
  }

  .scrolls {
    flex: 1;
    padding: 0.125rem 0.5rem 1rem;
  }

  .foot {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.375rem;
    padding: 0.5rem;
    border-top: 1px solid var(--line);
  }
</style>
