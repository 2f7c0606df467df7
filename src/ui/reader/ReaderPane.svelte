<script lang="ts">
  import BookOpen from '@lucide/icons/icons/book-open'
  import CircleAlert from '@lucide/icons/icons/circle-exclamation-point'
  import type { Component } from 'svelte'
  import { useApp } from '../context.ts'
  import Empty from '../controls/Empty.svelte'
  import OnDemand from '../controls/OnDemand.svelte'

  const { story, list, navigation } = useApp()
  const loadReader = (): Promise<{ default: Component }> => import('./Reader.svelte')

  // Fetched at the first sign of life, so that the first story opens at once.
  const prepare = (): void => void loadReader().catch(() => {})
  $effect(() => {
    for (const type of ['pointermove', 'pointerdown', 'keydown'])
      addEventListener(type, prepare, { once: true })
  })
</script>

<section aria-label="Reading pane">
  {#if story.article}
    <OnDemand load={loadReader} />
  {:else if story.missing}
    <Empty
      icon={CircleAlert}
      title="This story is no longer in your library"
      text="It was cleared away, or its feed was removed."
    >
      <button type="button" class="button" onclick={() => navigation.close()}>Back to the list</button>
    </Empty>
  {:else if story.id === undefined && list.ids.length > 0}
    <div class="idle">
      <Empty
        icon={BookOpen}
        title="Choose a story"
        text="Or press j to start reading, and ? to see every key."
      />
    </div>
  {/if}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    min-width: 0;
    background: var(--surface);
  }

  .idle {
    margin-top: 6.4rem;
  }
</style>
