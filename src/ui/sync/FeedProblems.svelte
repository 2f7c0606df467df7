<script lang="ts">
  import { describe } from '../../app/text/messages.ts'
  import { titleOf } from '../../app/catalog/tree.ts'
  import type { Subscription } from '../../library/index.ts'
  import Message from '../controls/Message.svelte'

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
    <Message key="syncing.others" values={{ count: feeds.length - MOST_SHOWN }}>
      {#snippet link(text)}<a href="#/subscriptions">{text}</a>{/snippet}
    </Message>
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
