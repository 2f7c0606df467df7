<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right'
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert'
  import { linesOf, titleOf } from '../../app/feeds/tree.ts'
  import { viewHref } from '../../app/routes.ts'
  import { useApp } from '../context.ts'
  import LongList from '../controls/LongList.svelte'
  import { remembered } from '../controls/remembered.svelte.ts'
  import FeedIcon from './FeedIcon.svelte'
  import SidebarLink from './SidebarLink.svelte'

  const { current }: { current: string } = $props()
  const { catalog } = useApp()
  const closed = remembered<string[]>('closed-folders', [])
  const isOpen = (key: string): boolean => !closed.value.includes(key)
  const lines = $derived(linesOf(catalog.tree, isOpen))

  function toggle(key: string): void {
    closed.value = isOpen(key) ? [...closed.value, key] : closed.value.filter((other) => other !== key)
  }
</script>

{#if catalog.loaded}
  <p class="heading">Feeds</p>
  {#if lines.length === 0}<p class="hint">None yet.</p>{/if}
{/if}
<LongList label="Feeds" items={lines} key={(line) => line.key} current={/^#\/feed\/(\d+)/.exec(current)?.[1]}>
  {#snippet children(line)}
    {#if 'folder' in line}
      {@const { name, path, key } = line.folder}
      <SidebarLink
        href={viewHref({ kind: 'folder', path })}
        label={name}
        count={catalog.counts.folders[key]}
        depth={line.depth}
        {current}
      >
        {#snippet control()}
          <button
            type="button"
            class="icon-button"
            aria-label="{name} folder"
            aria-expanded={isOpen(key)}
            onclick={() => toggle(key)}
          >
            <ChevronRight size={16} />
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
        >
          {#snippet picture()}<FeedIcon {feed} />{/snippet}
          {#if feed.health.error}<TriangleAlert
              size={14}
              class="muted"
              role="img"
              aria-label="The last check failed"
            />{/if}
        </SidebarLink>
      {/if}
    {/if}
  {/snippet}
</LongList>

<style>
  p {
    padding-inline: 0.6rem;
  }

  .heading {
    margin: 1.125rem 0 0.25rem;
    color: var(--muted);
    font-size: 0.75rem;
    font-weight: 600;
  }

  button {
    outline-offset: -2px;
  }

  [aria-expanded='true'] :global(svg) {
    rotate: 90deg;
  }
</style>
