<script lang="ts" generics="T">
  import type { Snippet } from 'svelte'
  import { Virtualizer } from 'virtua/svelte'

  interface Props {
    label: string
    items: T[]
    key: (item: T) => string | number
    /** Draws one element with the role `listitem`. */
    children: Snippet<[item: T, index: number]>
  }

  /** Up to this many are all in the page, where Find and screen readers can reach them. */
  const WHOLE = 250
  /** They are drawn this many to a frame, so that the page is never blocked. */
  const STEP = 25

  const { label, items, key, children }: Props = $props()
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
    if (items.length > WHOLE) measure()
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
      data={items}
      getKey={key}
      scrollRef={scroller}
      {startMargin}
      bufferSize={400}
      onscrollend={measure}
      {children}
    />
  {/if}
</div>
