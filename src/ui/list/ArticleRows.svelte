<script lang="ts">
  import { flushSync, onMount, tick, untrack, type Component } from 'svelte'
  import { Virtualizer, type VirtualizerHandle } from 'virtua/svelte'
  import { Grid, GroupedGrid } from '../../app/reading/grid.ts'
  import type { ListLayout } from '../../app/reading/layouts.ts'
  import type { Viewport } from '../../app/reading/list.svelte.ts'
  import { useApp } from '../context.ts'

  import ArticleRow from './ArticleRow.svelte'
  import { t } from '../../app/text/messages.ts'
  import OnDemand from '../controls/OnDemand.svelte'
  import { stirred } from '../controls/stirred.svelte.ts'
  import GroupHeading from './GroupHeading.svelte'

  /** A guess at a line's height, for those not yet measured. */
  const HEIGHTS = { rows: 104, headlines: matchMedia('(pointer: coarse)').matches ? 45 : 37, cards: 228 }
  /** The virtual list goes on correcting a scroll for 150 ms. */
  const SETTLE_MS = 250

  const loadEmpty = (): Promise<{ default: Component }> => import('./EmptyList.svelte')
  const loadActions = (): Promise<{ default: Component }> => import('./RowActions.svelte')

  const { layout, columns }: { layout: ListLayout; columns: number } = $props()
  const app = useApp()
  const { list, story, router } = app

  let scroller: HTMLElement | undefined = $state()
  let rows: VirtualizerHandle | undefined = $state()
  let shift = $state(false)
  /** Room after a short list, so that it can scroll past rows added above. */
  let slack = $state(0)
  let firstSeen = $state(0)
  let lastSeen = 0
  /** Articles that were added above while the list held still. */
  let addedAbove = $state(0)
  const grid = $derived(
    list.grouping && columns > 1
      ? new GroupedGrid(
          columns,
          list.ids.map((id) => list.groups.get(id)),
        )
      : new Grid(columns, addedAbove),
  )
  const headed = $derived(list.grouping === 'day' || (list.grouping && list.view?.kind !== 'feed'))
  const lines = $derived(grid.heads(list.ids))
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
      const [first, last] = [top + 1, top + height - 1].map((offset) => rows?.findItemIndex(offset) ?? 0)
      return [grid.startOf(first!), Math.max(0, Math.min(list.ids.length, grid.startOf(last! + 1)) - 1)]
    },
    holdStill(change) {
      if (rows && scroller)
        slack = Math.max(0, scroller.scrollTop + scroller.clientHeight - rows.getItemOffset(lines.length))
      byHand = false
      shift = true
      flushSync(() => {
        const { length } = list.ids
        change()
        addedAbove += list.ids.length - length
      })
      shift = false
      // The browser tells of the new position only at the next frame, and `range` would be wrong till then.
      scroller?.dispatchEvent(new Event('scroll'))
    },
    moving: () => performance.now() < movedAt + SETTLE_MS,
    reveal(index) {
      const [first, last] = viewport.range()
      if (index < first + columns || index > last - columns) byHand = false
      movedAt = performance.now()
      rows?.scrollToIndex(grid.lineOf(index), { align: 'nearest' })
    },
    restore(top) {
      const index = top ? list.ids.indexOf(top.id) : 0
      byHand = false
      if (index >= 0) rows?.scrollToIndex(grid.lineOf(index), { offset: top?.offset })
    },
    scrolled: () => (scroller?.scrollTop ?? 0) > 1,
  }

  function look(): void {
    const [first, last] = viewport.range()
    firstSeen = first
    lastSeen = last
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
    router.place.top =
      offset > 1 && id ? { id, offset: offset - rows.getItemOffset(grid.lineOf(firstSeen)) } : undefined
  }

  onMount(() => {
    list.viewport = viewport
    const { top, atArrivals } = list.start
    if (top && list.ids.includes(top.id)) viewport.restore(top)
    else if (atArrivals) router.place.top = undefined
    else if (chosen > 0) viewport.reveal(chosen)
    return () => {
      if (list.viewport === viewport) list.viewport = undefined
    }
  })

  $effect(() => {
    if (list.ids.length > 0) untrack(look)
  })

  let regainFocus: number | undefined

  function onresize(): void {
    look()
    const link = regainFocus && scroller?.querySelector<HTMLElement>(`[data-id="${regainFocus}"] a`)
    if (!link) return
    regainFocus = undefined
    requestAnimationFrame(
      () => document.activeElement === document.body && link.focus({ preventScroll: true }),
    )
  }

  // Lines of another shape are measured afresh, and start at the article that was at the top.
  const shape = $derived(`${layout} ${columns}`)
  let drawnAs = untrack(() => shape)
  $effect.pre(() => {
    if (shape === drawnAs) return
    drawnAs = shape
    untrack(() => {
      // Opening or closing a story changes the columns, and its card must stay in sight.
      const last = list.ids.indexOf(story.last ?? 0)
      const id = list.ids[last >= firstSeen && last <= lastSeen ? last : firstSeen]
      addedAbove = slack = 0
      void tick().then(() => {
        if (!id) return
        viewport.restore({ id, offset: 0 })
        // The card that would have taken the focus back from a closed story has been drawn afresh.
        if (id === story.last) regainFocus = id
      })
    })
  })
</script>

<!-- svelte-ignore a11y_no_static_element_interactions -->
<div class="scrolls" bind:this={scroller} onwheel={() => (byHand = true)} ontouchmove={() => (byHand = true)}>
  <div
    role="list"
    aria-label={t('list.articles')}
    aria-busy={list.loading || list.provisional}
    style:padding-bottom="{slack}px"
  >
    {#key shape}
      <Virtualizer
        bind:this={rows}
        data={lines}
        getKey={(id) => id}
        scrollRef={scroller}
        itemSize={HEIGHTS[layout]}
        bufferSize={300}
        keepMounted={[grid.lineOf(stop)]}
        {shift}
        {onscroll}
        onscrollend={() => (byHand = true)}
        {onresize}
      >
        {#snippet children(head, line)}
          {@const start = grid.startOf(line)}
          {#if headed && list.groups.get(head) !== list.groups.get(list.ids[start - 1]!)}<GroupHeading
              id={head}
            />{/if}
          {#if layout === 'cards'}
            <div class="cards" style:--columns={columns}>
              {#each list.ids.slice(start, grid.startOf(line + 1)) as id, i (id)}
                <ArticleRow {id} {layout} index={start + i} tabbable={start + i === stop} />
              {/each}
            </div>
          {:else}
            <ArticleRow id={head} {layout} index={line} tabbable={line === stop} />
          {/if}
        {/snippet}
      </Virtualizer>
    {/key}
  </div>
  {#if stirred()}<OnDemand load={loadActions} />{/if}
  {#if list.ids.length === 0 && !list.searching && !list.problem}
    {#if list.error || (list.view && app.catalog.loaded)}
      <OnDemand load={loadEmpty} />
    {:else}
      <p class="hint" role="status">{t('list.opening')}</p>
    {/if}
  {/if}
</div>

<style>
  .scrolls {
    position: relative;
    height: 100%;
  }

  [role='list'] {
    min-height: 1px;
    overflow-anchor: none;
  }

  p {
    padding: 3rem 1rem;
    text-align: center;
  }

  .cards {
    display: grid;
    grid-template-columns: repeat(var(--columns), minmax(0, 1fr));
    padding: 0.375rem 0.375rem 0;
  }
</style>
