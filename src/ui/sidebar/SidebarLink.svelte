<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte'
  import type { Snippet } from 'svelte'
  import { formatNumber } from '../../app/format.ts'
  import { useApp } from '../context.ts'

  interface Props {
    href: string
    label: string
    /** The address of the open view. */
    current: string
    icon?: LucideIcon
    count?: number
    depth?: number
    /** In place of an icon. */
    picture?: Snippet
    /** A button of its own, in place of an icon. */
    control?: Snippet
    /** After the label. */
    children?: Snippet
  }

  const { href, label, current, icon: Icon, count, depth = 0, picture, control, children }: Props = $props()
  const { router } = useApp()

  /** To the browser, a link to the very address it is at changes nothing; here it opens the view afresh. */
  function onclick(event: MouseEvent): void {
    if (href !== location.hash || event.ctrlKey || event.metaKey) return
    event.preventDefault()
    router.go(href, { replace: true })
  }
</script>

<div role="listitem" class:current={href === current} style:--depth={depth}>
  {@render control?.()}
  <a {href} {onclick} title={label} aria-current={href === current ? 'page' : undefined} class:bare={control}>
    {#if Icon}<Icon size={18} strokeWidth={1.8} />{/if}
    {@render picture?.()}
    <span class="clip spring" dir="auto">{label}</span>
    {@render children?.()}
    {#if count}<span class="count">{formatNumber(count)}</span>{/if}
  </a>
</div>

<style>
  div {
    display: flex;
    height: var(--target);
    padding-left: calc(min(var(--depth), 5) * 0.875rem);
    border-radius: var(--radius);
  }

  @media (hover: hover) {
    div:hover {
      background: var(--hover);
    }
  }

  div.current {
    background: var(--chosen);
    font-weight: 600;
  }

  a {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 0.6rem;
    min-width: 0;
    padding-inline: 0.6rem;
    border-radius: inherit;
    color: inherit;
    font-size: 0.875rem;
    text-align: left;
    text-decoration: none;
    outline-offset: -2px;

    > :global(svg:first-child) {
      color: var(--accent);
    }
  }

  .bare {
    padding-left: 0;
  }

  .count {
    color: var(--muted);
    font-size: 0.8125rem;
    font-variant-numeric: tabular-nums;
    font-weight: 400;
  }
</style>
