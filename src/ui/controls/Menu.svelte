<script lang="ts" module>
  export type { MenuItem } from './menu.ts'
</script>

<script lang="ts">
  import type { LucideIconData } from '@lucide/icons'
  import Ellipsis from '@lucide/icons/icons/ellipsis'
  import IconButton from './IconButton.svelte'
  import type { MenuItems } from './menu.ts'
  import MenuList from './MenuList.svelte'

  const {
    label,
    items,
    icon = Ellipsis,
  }: { label: string; items: MenuItems; icon?: LucideIconData } = $props()
  const id = $props.id()
  let anchor: HTMLElement | undefined = $state()
</script>

<span bind:this={anchor}><IconButton {icon} {label} popovertarget={id} aria-haspopup="menu" /></span>
<MenuList {id} {label} {items} {anchor} />

<style>
  span {
    display: flex;
  }
</style>
