<script lang="ts">
  import type { LucideIconData } from '@lucide/icons'
  import type { HTMLButtonAttributes } from 'svelte/elements'
  import Icon from './Icon.svelte'

  interface Props extends HTMLButtonAttributes {
    icon: LucideIconData
    label: string
    /** The key that does the same, for the tooltip. */
    shortcut?: string
    filled?: boolean
    size?: number
  }

  const { icon, label, shortcut, filled, size = 19, ...rest }: Props = $props()
</script>

<button
  type="button"
  class="icon-button"
  aria-label={label}
  title={shortcut ? `${label} (${shortcut})` : label}
  {...rest}
>
  <Icon {icon} {size} strokeWidth={1.8} {filled} />
</button>
