<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte'
  import type { HTMLButtonAttributes } from 'svelte/elements'

  interface Props extends HTMLButtonAttributes {
    icon: LucideIcon
    label: string
    /** The key that does the same, for the tooltip. */
    shortcut?: string
    filled?: boolean
  }

  const { icon: Icon, label, shortcut, filled, ...rest }: Props = $props()
</script>

<button
  type="button"
  class="icon-button"
  aria-label={label}
  title={shortcut ? `${label} (${shortcut})` : label}
  {...rest}
>
  <Icon size={19} strokeWidth={1.8} fill={filled ? 'currentColor' : 'none'} />
</button>
