<script lang="ts">
  import { titleOf } from '../../app/feeds/tree.ts'
  import { count } from '../../app/format.ts'
  import type { Subscription } from '../../library/index.ts'

  const MOST_SHOWN = 20
  const { feeds }: { feeds: Subscription[] } = $props()
</script>

<ul>
  {#each feeds.slice(0, MOST_SHOWN) as feed (feed.id)}
    <li>
      <a href="#/subscriptions/{feed.id}" dir="auto">{titleOf(feed)}</a>
      <p class="hint">{feed.server?.refusal?.message ?? feed.health.error?.message}</p>
    </li>
  {/each}
</ul>
{#if feeds.length > MOST_SHOWN}
  <p>
    <a href="#/subscriptions">Subscriptions</a> lists the other {count(feeds.length - MOST_SHOWN, 'feed')}.
  </p>
{/if}

<style>
  ul {
    display: grid;
    gap: 0.25rem;
    padding: 0;
    list-style: none;
    overflow-wrap: anywhere;
  }

  li a {
    display: inline-flex;
    align-items: end;
    min-height: var(--target);
    font-weight: 500;
  }
</style>
