<script lang="ts" module>
  export type { MenuItem } from './menu.ts'
</script>

<script lang="ts">
  import Ellipsis from '@lucide/icons/icons/ellipsis'
  import IconButton from './IconButton.svelte'
  import type { MenuItems } from './menu.ts'
  import MenuList from './MenuList.svelte'

  const { label, items }: { label: string; items: MenuItems } = $props()
  const id = $props.id()
  let anchor: HTMLElement | undefined = $state()
</script>

<span bind:this={anchor}><IconButton icon={Ellipsis} {label} popovertarget={id} aria-haspopup="menu" /></span>
<MenuList {id} {label} {items} {anchor} />

<style>
  span {
    display: flex;
  }
</style>
