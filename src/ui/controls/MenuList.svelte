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
    onclose?: () => void
  }

  const { id, label, items, anchor, onclose }: Props = $props()
  const app = useApp()
  const GAP = 6
  /** As in the style below. It cannot be measured before it shows. */
  const WIDTH = 216
  let menu: HTMLElement

  function place(): void {
    if (!anchor) return
    const box = anchor.getBoundingClientRect()
    const below = box.top < innerHeight / 2
    const edge = (below ? box.bottom : innerHeight - box.top) + GAP
    menu.style.inset = 'auto'
    menu.style.right = `${Math.max(GAP, innerWidth - Math.max(box.right, WIDTH + GAP))}px`
    menu.style[below ? 'top' : 'bottom'] = `${edge}px`
    menu.style.maxHeight = `${innerHeight - edge - GAP}px`
  }

  function choose(item: MenuItem): void {
    menu.hidePopover()
    app.try(Promise.resolve(item.run()))
  }

  function moveFocus(event: KeyboardEvent): void {
    const buttons = [...menu.querySelectorAll('button')]
    const at = buttons.indexOf(event.target as HTMLButtonElement)
    const to = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 }[event.key]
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
  onbeforetoggle={place}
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
    min-width: 13.5rem;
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
