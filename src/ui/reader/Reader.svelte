<script lang="ts" module>
  import { formatDate } from '../../app/text/format.ts'

  // The first long date loads the locale's data, which is better done now than when a story opens.
  setTimeout(() => formatDate(0))

  /** How far the latest stories were scrolled, for a return by any way other than Back. */
  const offsets: [id: number | undefined, top: number][] = []
  const MOST_OFFSETS = 30
</script>

<script lang="ts">
  import { untrack } from 'svelte'
  import { t } from '../../app/text/messages.ts'
  import { useApp } from '../context.ts'
  import { restoreScroll } from '../controls/restore-scroll.ts'
  import { layout } from '../layout/layout.ts'
  import ReaderToolbar from './ReaderToolbar.svelte'
  import StoryView from './StoryView.svelte'

  const { story, router } = useApp()
  const id = $derived(story.article?.id)

  let hadFocus = false

  $effect.pre(() => {
    void id
    hadFocus = !!document.activeElement?.closest('[data-part="story"]')
  })

  function keepPlace(pane: HTMLElement): () => void {
    const shown = id
    if (hadFocus || untrack(() => layout.panes) === 1) pane.focus({ preventScroll: true })
    const index = offsets.findIndex(([other]) => other === shown)
    const offset = index < 0 ? ([shown, 0] as (typeof offsets)[number]) : offsets.splice(index, 1)[0]!
    if (offsets.push(offset) > MOST_OFFSETS) offsets.shift()
    return restoreScroll(pane, router.place.scroll ?? offset[1], (top) => {
      if (story.id === shown) router.place.scroll = offset[1] = top
    })
  }
</script>

{#if story.article}
  <ReaderToolbar article={story.article} />
  {#key id}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div
      class="scrolls"
      role="group"
      aria-label={t('reader.story')}
      tabindex="0"
      data-part="story"
      {@attach keepPlace}
    >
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
