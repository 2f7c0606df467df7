<script lang="ts">
  import Check from '@lucide/icons/icons/check'
  import { useApp } from '../context.ts'
  import Icon from './Icon.svelte'
  import type { MenuItems, MenuItem } from './menu.ts'

  interface Props {
    id: string
    label: string
    items: MenuItems
    /** What it opens beside. */
    anchor?: HTMLElement
    /** In place of an anchor: a point, or a box. */
    at?: DOMRect
    onclose?: () => void
  }

  const { id, label, items, anchor, at, onclose }: Props = $props()
  const app = useApp()
  const GAP = 6
  let menu: HTMLElement

  const fit = (start: number, size: number, room: number): string =>
    `${Math.max(GAP, Math.min(start, room - size - GAP))}px`

  /** Runs in the first frame that shows the menu, when it can be measured. */
  function place(): void {
    const box = at ?? anchor?.getBoundingClientRect()
    if (!box || !menu) return
    menu.style.maxHeight = ''
    const { offsetWidth: width, offsetHeight: height } = menu
    const [over, under] = [box.top - GAP, innerHeight - box.bottom - GAP]
    const below = height <= under || under > over
    const room = below ? under : over
    // It hangs from the end of a button, and runs on from a point.
    const leftwards = box.width > 0 !== menu.matches(':dir(rtl)')
    // Too tall to go above or below, it goes beside what it belongs to, or else scrolls.
    const beside = height > room && width + GAP <= (leftwards ? box.left : innerWidth - box.right)
    const shown = beside || box.width === 0 ? height : Math.min(height, room)
    const [near, far] = beside ? [box.right, box.left] : [box.left, box.right]
    if (shown < height) menu.style.maxHeight = `${shown}px`
    menu.style.inset = 'auto'
    menu.style.left = fit(leftwards ? far - width : near, width, innerWidth)
    menu.style.top = fit(below ? box.bottom : box.top - shown, shown, innerHeight)
  }

  function choose(item: MenuItem): void {
    menu.hidePopover()
    app.try(Promise.resolve(item.run()))
  }

  function moveFocus(event: KeyboardEvent): void {
    const buttons = [...menu.querySelectorAll('button')]
    const from = buttons.indexOf(event.target as HTMLButtonElement)
    const to = { ArrowDown: from + 1, ArrowUp: from - 1, Home: 0, End: -1 }[event.key]
    if (to === undefined) return
    event.preventDefault()
    buttons.at(to % buttons.length)?.focus()
  }

  /** Before 18.3, Safari on iOS leaves a popover open at a tap outside it. */
  function onpointerdown({ target, pointerType }: PointerEvent): void {
    if (pointerType !== 'touch' || !menu.matches(':popover-open')) return
    if (![menu, anchor].some((part) => part?.contains(target as Node))) menu.hidePopover()
  }
</script>

<svelte:document {onpointerdown} />

<div
  {id}
  bind:this={menu}
  popover
  role="menu"
  tabindex="-1"
  aria-label={label}
  onbeforetoggle={({ newState }) => newState === 'open' && requestAnimationFrame(place)}
  ontoggle={({ newState }) => (newState === 'open' ? menu.querySelector('button')?.focus() : onclose?.())}
  onkeydown={moveFocus}
>
  {#each items.filter((item) => !!item) as item, i (item.label)}
    {#if item.apart && i > 0}<hr />{/if}
    <button
      type="button"
      role={item.checked === undefined ? 'menuitem' : item.radio ? 'menuitemradio' : 'menuitemcheckbox'}
      aria-checked={item.checked}
      class:danger={item.danger}
      onclick={() => choose(item)}
    >
      {item.label}
      {#if item.checked}<Icon icon={Check} size={16} />{/if}
    </button>
  {/each}
</div>

<style>
  div {
    width: max-content;
    min-width: 13.5rem;
    max-width: calc(100vw - 12px);
    max-height: calc(100dvh - 12px);
    margin: 0;
    padding: 0.3rem;
    border: 1px solid var(--line);
    border-radius: 12px;
    background: var(--raised);
    color: var(--text);
    box-shadow: var(--shadow);
  }

  button {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 1rem;
    width: 100%;
    min-height: var(--target);
    padding-inline: 0.7rem;
    border-radius: var(--radius);
    font-size: 0.875rem;
    text-align: start;
    outline-offset: -2px;
  }

  button:hover {
    background: var(--hover);
  }

  hr {
    margin: 0.3rem 0.5rem;
    border: 0;
    border-top: 1px solid var(--line);
  }
</style>
