<script lang="ts" module>
  export interface MenuItem {
    label: string
    run: () => unknown
    /** Makes it a switch. */
    checked?: boolean
    danger?: boolean
    /** Begins a new group. */
    apart?: boolean
  }
</script>

<script lang="ts">
  import Check from '@lucide/svelte/icons/check'
  import Ellipsis from '@lucide/svelte/icons/ellipsis'
  import { useApp } from '../context.ts'
  import IconButton from './IconButton.svelte'

  const { label, items }: { label: string; items: (MenuItem | false | undefined)[] } = $props()
  const app = useApp()
  const id = $props.id()
  const GAP = 6
  let menu: HTMLElement
  let anchor: HTMLElement

  function place(): void {
    const box = anchor.getBoundingClientRect()
    const below = box.top < innerHeight / 2
    menu.style.inset = 'auto'
    menu.style.right = `${Math.max(GAP, innerWidth - box.right)}px`
    menu.style[below ? 'top' : 'bottom'] = `${(below ? box.bottom : innerHeight - box.top) + GAP}px`
  }

  function choose(item: MenuItem): void {
    menu.hidePopover()
    app.try(Promise.resolve(item.run()))
  }

  function moveFocus(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key]
    if (!step) return
    event.preventDefault()
    const buttons = [...menu.querySelectorAll('button')]
    buttons.at((buttons.indexOf(event.target as HTMLButtonElement) + step) % buttons.length)?.focus()
  }
</script>

<span bind:this={anchor}><IconButton icon={Ellipsis} {label} popovertarget={id} aria-haspopup="menu" /></span>
<div
  {id}
  bind:this={menu}
  popover
  role="menu"
  tabindex="-1"
  aria-label={label}
  onbeforetoggle={place}
  ontoggle={({ newState }) => newState === 'open' && menu.querySelector('button')?.focus()}
  onkeydown={moveFocus}
>
  {#each items.filter((item) => !!item) as item (item.label)}
    {#if item.apart}<hr />{/if}
    <button
      type="button"
      role={item.checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
      aria-checked={item.checked}
      class:danger={item.danger}
      onclick={() => choose(item)}
    >
      {item.label}
      {#if item.checked}<Check size={16} />{/if}
    </button>
  {/each}
</div>

<style>
  span {
    display: flex;
  }

  div {
    min-width: 13.5rem;
    max-height: 70dvh;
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
