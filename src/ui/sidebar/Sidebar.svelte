<script lang="ts">
  import CircleDot from '@lucide/icons/icons/circle-dot'
  import Cloud from '@lucide/icons/icons/cloud'
  import Download from '@lucide/icons/icons/download'
  import EyeOff from '@lucide/icons/icons/eye-off'
  import Funnel from '@lucide/icons/icons/funnel'
  import Inbox from '@lucide/icons/icons/inbox'
  import PanelLeftClose from '@lucide/icons/icons/panel-left-close'
  import Rss from '@lucide/icons/icons/rss'
  import Search from '@lucide/icons/icons/search'
  import Settings from '@lucide/icons/icons/settings'
  import Star from '@lucide/icons/icons/star'
  import Sun from '@lucide/icons/icons/sun'
  import X from '@lucide/icons/icons/x'
  import { viewHref } from '../../app/shell/routes.ts'
  import { useApp } from '../context.ts'
  import Icon from '../controls/Icon.svelte'
  import IconButton from '../controls/IconButton.svelte'
  import TagList from './TagList.svelte'
  import { panes, toggleSidebar } from '../layout/layout.ts'
  import Splitter from '../layout/Splitter.svelte'
  import FeedActions from './FeedActions.svelte'
  import FeedTree from './FeedTree.svelte'
  import SidebarLink from './SidebarLink.svelte'

  /** Given when the sidebar is a drawer. */
  const { onclose }: { onclose?: () => void } = $props()
  const app = useApp()
  const counts = $derived(app.catalog.counts)
  const current = $derived(
    app.router.route.screen === 'read' ? viewHref(app.list.view) : `#/${app.router.route.screen}`,
  )
</script>

<nav aria-label="Library" style:width={onclose ? undefined : `${panes.sidebar.width}px`}>
  <div class="bar">
    <img src="icon.svg" alt="" width="22" height="22" />
    <span class="name spring"><span>Tidings</span></span>
    {#if onclose}<IconButton icon={X} label="Close" onclick={onclose} />{:else}
      <FeedActions />
      <IconButton
        icon={PanelLeftClose}
        label="Hide the sidebar"
        shortcut="u"
        data-part="sidebar-switch"
        onclick={toggleSidebar}
      />
    {/if}
  </div>
  <div class="scrolls">
    <div role="list">
      <SidebarLink href="#/today" label="Today" icon={Sun} count={counts.today} {current} />
      <SidebarLink href="#/unread" label="Unread" icon={CircleDot} count={counts.unread} {current} />
      <SidebarLink href="#/all" label="All" icon={Inbox} {current} />
      <SidebarLink href="#/starred" label="Starred" icon={Star} count={counts.starred} {current} />
      {#if counts.hidden > 0}
        <SidebarLink href="#/hidden" label="Hidden" icon={EyeOff} count={counts.hidden} {current} />
      {/if}
      <TagList {current} />
      {#each app.catalog.settings.searches as query (query)}
        <SidebarLink href={viewHref({ kind: 'search', query })} label={query} icon={Search} {current} />
      {/each}
    </div>
    <FeedTree {current} />
  </div>
  <div class="foot">
    {#if app.install}
      <button type="button" class="button" onclick={() => app.try(app.install!())}>
        <Icon icon={Download} size={16} />Install
      </button>
    {/if}
    <div role="list">
      <SidebarLink href="#/subscriptions" label="Subscriptions" icon={Rss} {current} />
      <SidebarLink href="#/rules" label="Rules" icon={Funnel} {current} />
      <SidebarLink href="#/sync" label="Sync" icon={Cloud} {current} />
      <SidebarLink href="#/settings" label="Settings" icon={Settings} {current} />
    </div>
  </div>
  {#if !onclose}<Splitter label="Width of the sidebar" pane={panes.sidebar} />{/if}
</nav>

<style>
  nav {
    position: relative;
    display: flex;
    flex-direction: column;
    height: 100%;
    border-right: 1px solid var(--line);
    background: var(--side);
  }

  .bar {
    padding-left: 1rem;
  }

  .name {
    margin-left: 0.45rem;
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
