<script lang="ts" module>
  /** Icons that failed, so that each is asked for once however many rows show it. */
  const broken = new SvelteSet<string>()
  const TILES = 6
</script>

<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity'
  import { titleOf } from '../../app/catalog/tree.ts'
  import type { Subscription } from '../../library/index.ts'
  import { useApp } from '../context.ts'

  const { feed, size = 18 }: { feed: Subscription; size?: number } = $props()
  const { catalog } = useApp()
  const site = $derived(feed.siteUrl ?? (feed.health.succeededAt ? feed.url : undefined))
  const source = $derived(
    [feed.icon, site?.startsWith('http') && new URL('/favicon.ico', site).href].find(
      (url) => url && !broken.has(url),
    ),
  )
  const letter = $derived(/[\p{L}\p{N}]/u.exec(titleOf(feed))?.[0]?.toUpperCase() ?? '•')
  let loaded: string | undefined = $state()
</script>

<span
  aria-hidden="true"
  data-letter={letter}
  class:pictured={loaded === source && catalog.settings.remoteImages && source}
  style:--size="{size}px"
  style:--hue={((feed.id * 5) % TILES) * (360 / TILES) + 25}
>
  {#if source && catalog.settings.remoteImages}
    <img
      src={source}
      alt=""
      draggable="false"
      loading="lazy"
      referrerpolicy="no-referrer"
      onload={() => (loaded = source)}
      onerror={() => broken.add(source)}
    />
  {/if}
</span>

<style>
  span {
    position: relative;
    display: grid;
    flex: none;
    place-items: center;
    width: var(--size);
    height: var(--size);
    overflow: hidden;
    border-radius: calc(var(--size) / 4.5);
  }

  span:not(.pictured) {
    background: light-dark(oklch(0.89 0.035 var(--hue)), oklch(0.36 0.035 var(--hue)));
    color: light-dark(oklch(0.36 0.06 var(--hue)), oklch(0.9 0.04 var(--hue)));
    font: 650 calc(var(--size) * 0.6) / 1 var(--font-ui);

    &::before {
      content: attr(data-letter);
    }

    img {
      opacity: 0;
    }
  }

  img {
    position: absolute;
    width: 100%;
    height: 100%;
    object-fit: cover;
  }
</style>
