<script lang="ts" module>
  import { formatDate } from '../../app/format.ts'

  // The first long date loads the locale's data, which is better done now than when a story opens.
  setTimeout(() => formatDate(0))
</script>

<script lang="ts">
  import { untrack } from 'svelte'
  import { useApp } from '../context.ts'
  import { layout } from '../shell/layout.ts'
  import ReaderToolbar from './ReaderToolbar.svelte'
  import StoryView from './StoryView.svelte'

  const { story, router } = useApp()
  const id = $derived(story.article?.id)

  /** Returns to the remembered position, again as images above it load, until the person scrolls. */
  function keepPlace(pane: HTMLElement): () => void {
    const shown = id
    const target = router.place.storyScroll ?? 0
    const growing = new ResizeObserver(() => {
      pane.scrollTop = target
      if (pane.scrollTop >= target - 1) growing.disconnect()
    })
    if (target > 0) growing.observe(pane.firstElementChild!)
    for (const type of ['wheel', 'pointerdown', 'keydown'])
      pane.addEventListener(type, () => growing.disconnect(), { passive: true })
    pane.addEventListener('scroll', () => story.id === shown && (router.place.storyScroll = pane.scrollTop))
    if (untrack(() => layout.panes) === 1) pane.focus({ preventScroll: true })
    return () => growing.disconnect()
  }
</script>

{#if story.article}
  <ReaderToolbar article={story.article} />
  {#key id}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div class="scrolls" role="group" aria-label="Story" tabindex="0" data-part="story" {@attach keepPlace}>
      <StoryView article={story.article} />
    </div>
  {/key}
{/if}

<style>
  div {
    position: relative;
    flex: 1;
    outline-offset: -2px;
  }
</style>
