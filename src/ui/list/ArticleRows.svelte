<script lang="ts">
  import { flushSync, onMount, untrack } from 'svelte'
  import { Virtualizer, type VirtualizerHandle } from 'virtua/svelte'
  import type { Viewport } from '../../app/reading/list.svelte.ts'
  import { useApp } from '../context.ts'
  import ArticleRow from './ArticleRow.svelte'
  import EmptyList from './EmptyList.svelte'

  /** A guess at a row's height, for those not yet measured. */
  const ROW_HEIGHT = 104
  /** The virtual list goes on correcting a scroll for 150 ms. */
  const SETTLE_MS = 250

  const app = useApp()
  const { list, story, router } = app
  let scroller: HTMLElement | undefined = $state()
  let rows: VirtualizerHandle | undefined = $state()
  let shift = $state(false)
  /** Room after a short list, so that it can scroll past rows added above. */
  let slack = $state(0)
  let firstSeen = $state(0)
  /** The person is scrolling, as opposed to the list holding its place or following the open story. */
  let byHand = true
  let movedAt = -SETTLE_MS
  const chosen = $derived(story.id === undefined ? -1 : list.ids.indexOf(story.id))
  /** The one row that Tab stops at. */
  const stop = $derived(chosen < 0 ? firstSeen : chosen)

  const viewport: Viewport = {
    range() {
      const top = rows?.getScrollOffset() ?? 0
      const height = rows?.getViewportSize() || innerHeight
      return [rows?.findItemIndex(top + 1) ?? 0, rows?.findItemIndex(top + height - 1) ?? 0]
    },
    holdStill(change) {
      if (rows && scroller)
        slack = Math.max(0, scroller.scrollTop + scroller.clientHeight - rows.getItemOffset(list.ids.length))
      byHand = false
      shift = true
      flushSync(change)
      shift = false
      // The browser tells of the new position only at the next frame, and `range` would be wrong till then.
      scroller?.dispatchEvent(new Event('scroll'))
    },
    moving: () => performance.now() < movedAt + SETTLE_MS,
    reveal(index) {
      const [first, last] = viewport.range()
      if (index <= first || index >= last) byHand = false
      movedAt = performance.now()
      rows?.scrollToIndex(index, { align: 'nearest' })
    },
    restore(top) {
      const index = top ? list.ids.indexOf(top.id) : 0
      byHand = false
      if (index >= 0) rows?.scrollToIndex(index, { offset: top?.offset })
    },
    scrolled: () => (scroller?.scrollTop ?? 0) > 1,
  }

  function look(): void {
    const [first, last] = viewport.range()
    firstSeen = first
    app.try(list.see(first, last))
  }

  function onscroll(offset: number): void {
    const passed = firstSeen
    movedAt = performance.now()
    look()
    if (byHand) app.pool.makeWay()
    if (byHand && firstSeen > passed) app.try(app.marking.scrolledPast(list.ids.slice(passed, firstSeen)))
    const id = list.ids[firstSeen]
    if (list.loading || !rows) return
    router.place.top = offset > 1 && id ? { id, offset: offset - rows.getItemOffset(firstSeen) } : undefined
  }

  onMount(() => {
    list.viewport = viewport
    const { top, atNewest } = list.start
    if (top && list.ids.includes(top.id)) viewport.restore(top)
    else if (atNewest) router.place.top = undefined
    else if (chosen > 0) viewport.reveal(chosen)
    return () => {
      if (list.viewport === viewport) list.viewport = undefined
    }
  })

  $effect(() => {
    if (list.ids.length > 0) untrack(look)
  })
</script>

<!-- svelte-ignore a11y_no_static_element_interactions -->
<div class="scrolls" bind:this={scroller} onwheel={() => (byHand = true)} ontouchmove={() => (byHand = true)}>
  <div role="list" aria-label="Articles" aria-busy={list.loading} style:padding-bottom="{slack}px">
    <Virtualizer
      bind:this={rows}
      data={list.ids}
      getKey={(id) => id}
      scrollRef={scroller}
      itemSize={ROW_HEIGHT}
      bufferSize={300}
      keepMounted={[stop]}
      {shift}
      {onscroll}
      onscrollend={() => (byHand = true)}
      onresize={look}
    >
      {#snippet children(id, index)}
        <ArticleRow {id} {index} tabbable={index === stop} />
      {/snippet}
    </Virtualizer>
  </div>
  {#if list.ids.length === 0}<EmptyList />{/if}
</div>

<style>
  .scrolls {
    height: 100%;
  }

  [role='list'] {
    min-height: 1px;
    overflow-anchor: none;
  }
</style>
