<script lang="ts">
  import ArrowUp from '@lucide/svelte/icons/arrow-up'
  import type { Component } from 'svelte'
  import { count } from '../../app/format.ts'
  import { useApp } from '../context.ts'
  import OnDemand from '../shell/OnDemand.svelte'
  import ArticleRows from './ArticleRows.svelte'
  import FeedTrouble from './FeedTrouble.svelte'
  import ListHeader from './ListHeader.svelte'
  import ListStatus from './ListStatus.svelte'

  const app = useApp()
  const { list } = app
  const loadGestures = (): Promise<{ default: Component }> => import('./Gestures.svelte')
</script>

<section aria-label="Story list">
  <ListHeader />
  <div class="rows">
    {#key list.start}<ArticleRows />{/key}
    {#if navigator.maxTouchPoints > 0}<OnDemand load={loadGestures} />{/if}
    {#if list.arrived > 0}
      <button
        type="button"
        class="button primary"
        onclick={() => app.try(list.open(list.view!, { since: list.since }, true))}
      >
        <ArrowUp size={15} />{count(list.arrived, 'new article')}
      </button>
    {/if}
  </div>
  <FeedTrouble />
  <ListStatus />
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    min-width: 0;
    border-right: 1px solid var(--line);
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
</style>
