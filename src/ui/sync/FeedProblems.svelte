<script lang="ts">
  import { describe } from '../../app/text/messages.ts'
  import { titleOf } from '../../app/catalog/tree.ts'
  import { count } from '../../app/text/format.ts'
  import type { Subscription } from '../../library/index.ts'

  const MOST_SHOWN = 20
  const { feeds }: { feeds: Subscription[] } = $props()
</script>

<ul>
  {#each feeds.slice(0, MOST_SHOWN) as feed (feed.id)}
    <li>
      <a href="#/subscriptions/{feed.id}">
        <span class="name"><bdi>{titleOf(feed)}</bdi></span>
        <span class="hint">{describe(feed.server?.refusal ?? feed.health.error ?? { message: '' })}</span>
      </a>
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
    gap: 0.625rem;
    padding: 0;
    list-style: none;
    overflow-wrap: anywhere;
  }

  li a {
    display: grid;
    min-height: var(--target);
    text-decoration: none;
  }

  .name {
    font-weight: 500;
    text-decoration: underline;
  }
</style>
