<script lang="ts">
  import type { LucideIconData } from '@lucide/icons'
  import type { Snippet } from 'svelte'
  import Icon from './Icon.svelte'

  interface Props {
    icon: LucideIconData
    title: string
    text?: string
    /** The next step. */
    children?: Snippet
  }

  const { icon, title, text, children }: Props = $props()
</script>

<div class="empty">
  <Icon {icon} size={36} strokeWidth={1.25} />
  <p class="title">{title}</p>
  {#if text}<p>{text}</p>{/if}
  {#if children}<div class="cluster">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: grid;
    justify-items: center;
    gap: 0.375rem;
    max-width: 23rem;
    margin-inline: auto;
    padding: clamp(2rem, 20dvh, 12rem) 1.5rem 2rem;
    color: var(--muted);
    font-size: 0.875rem;
    overflow-wrap: anywhere;
    text-align: center;
    text-wrap: balance;
  }

  .title {
    margin-top: 0.5rem;
    color: var(--text);
    font-size: 1rem;
    font-weight: 600;
  }

  .cluster {
    justify-content: center;
    margin-top: 0.75rem;
  }
</style>
