<script lang="ts" generics="T">
  import { untrack, type Snippet } from 'svelte'
  import { Virtualizer, type VirtualizerHandle } from 'virtua/svelte'

  interface Props {
    label: string
    items: T[]
    key: (item: T) => string | number
    /** The key of an item to keep in sight. */
    current?: string
    /** Needed where a position far down is restored before any row there was measured. */
    itemSize?: number
    /** Draws one element with the role `listitem`. */
    children: Snippet<[item: T, index: number]>
  }

  /** Up to this many are all in the page, where Find and screen readers can reach them. */
  const WHOLE = 250
  /** They are drawn this many to a frame, so that the page is never blocked. */
  const STEP = 25

  const { label, items, key, current, itemSize, children }: Props = $props()
  let list: HTMLElement | undefined = $state()
  let limit = $state(STEP)
  let startMargin = $state(0)
  const scroller = $derived(list?.closest<HTMLElement>('.scrolls') ?? undefined)

  $effect(() => {
    if (items.length > WHOLE) limit = STEP
    if (items.length > WHOLE || limit >= items.length) return
    const frame = requestAnimationFrame(() => (limit += STEP))
    return () => cancelAnimationFrame(frame)
  })

  $effect(() => {
    if (!virtual || !scroller) return
    measure()
    // The list listens from its next tick on, and would miss a position restored before then.
    const frame = requestAnimationFrame(() => scroller.dispatchEvent(new Event('scroll')))
    return () => cancelAnimationFrame(frame)
  })

  let virtual: VirtualizerHandle | undefined = $state()
  const index = $derived(current === undefined ? -1 : items.findIndex((item) => key(item) === current))
  const reachable = $derived(index >= 0 && (!!virtual || index < limit) && current)

  $effect(() => {
    if (!reachable) return
    untrack(() =>
      virtual
        ? virtual.scrollToIndex(index, { align: 'nearest' })
        : list?.children[index]?.scrollIntoView({ block: 'nearest' }),
    )
  })

  function measure(): void {
    if (list && scroller)
      startMargin = Math.round(
        list.getBoundingClientRect().top - scroller.getBoundingClientRect().top + scroller.scrollTop,
      )
  }
</script>

<div role="list" aria-label={label} bind:this={list}>
  {#if items.length <= WHOLE}
    {#each items.slice(0, limit) as item, index (key(item))}{@render children(item, index)}{/each}
  {:else if scroller}
    <Virtualizer
      bind:this={virtual}
      data={items}
      getKey={key}
      scrollRef={scroller}
      {startMargin}
      {itemSize}
      bufferSize={400}
      onscrollend={measure}
      {children}
    />
  {/if}
</div>
