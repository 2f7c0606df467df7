<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte'
  import type { HTMLButtonAttributes } from 'svelte/elements'

  interface Props extends HTMLButtonAttributes {
    icon: LucideIcon
    label: string
    /** The key that does the same, for the tooltip. */
    shortcut?: string
    filled?: boolean
    size?: number
  }

  const { icon: Icon, label, shortcut, filled, size = 19, ...rest }: Props = $props()
</script>

<button
  type="button"
  class="icon-button"
  aria-label={label}
  title={shortcut ? `${label} (${shortcut})` : label}
  {...rest}
>
  <Icon {size} strokeWidth={1.8} fill={filled ? 'currentColor' : 'none'} />
</button>
