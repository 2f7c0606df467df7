<script lang="ts">
  import type { LucideIconData } from '@lucide/icons'
  import Ellipsis from '@lucide/icons/icons/ellipsis'
  import type { Snippet } from 'svelte'
  import type { HTMLAttributes } from 'svelte/elements'
  import { formatNumber } from '../../app/text/format.ts'
  import { textDirection } from '../../article/strings/direction.ts'
  import { useApp } from '../context.ts'
  import Icon from '../controls/Icon.svelte'
  import { t } from '../../app/text/messages.ts'

  interface Props extends HTMLAttributes<HTMLDivElement> {
    href: string
    label: string
    /** The address of the open view. */
    current: string
    icon?: LucideIconData
    count?: number
    depth?: number
    /** In place of an icon. */
    picture?: Snippet
    /** A button of its own, in place of an icon. */
    control?: Snippet
    /** After the label. */
    children?: Snippet
    /** Opens its menu beside an element. */
    onmenu?: (anchor: HTMLElement) => void
  }

  const {
    href,
    label,
    current,
    icon,
    count,
    depth = 0,
    picture,
    control,
    children,
    onmenu,
    ...rest
  }: Props = $props()
  const { router } = useApp()

  /** To the browser, a link to the very address it is at changes nothing; here it opens the view afresh. */
  function onclick(event: MouseEvent): void {
    if (href !== location.hash || event.ctrlKey || event.metaKey) return
    event.preventDefault()
    router.go(href, { replace: true })
  }

  function oncontextmenu(event: MouseEvent & { currentTarget: HTMLElement }): void {
    if (!onmenu || event.shiftKey) return
    event.preventDefault()
    const open = onmenu.bind(null, event.currentTarget.querySelector('.more')!)
    // Where the menu is asked for as the button goes down, its coming up would close it again.
    const held = event.buttons > 0 && !('pointerType' in event && event.pointerType === 'touch')
    if (held) addEventListener('pointerup', () => setTimeout(open), { once: true })
    else open()
  }
</script>

<div role="listitem" class:current={href === current} style:--depth={depth} {oncontextmenu} {...rest}>
  {@render control?.()}
  <a {href} {onclick} title={label} aria-current={href === current ? 'page' : undefined} class:bare={control}>
    {#if icon}<Icon {icon} size={18} strokeWidth={1.8} />{/if}
    {@render picture?.()}
    <span class="clip spring" dir={textDirection(label)}>{label}</span>
    {@render children?.()}
    {#if count}<span class="count">{formatNumber(count)}</span>{/if}
  </a>
  {#if onmenu}
    <button
      type="button"
      class="icon-button more"
      aria-label={t('feeds.options', { title: label })}
      aria-haspopup="menu"
      onclick={({ currentTarget }) => onmenu(currentTarget)}
    >
      <Icon icon={Ellipsis} size={16} />
    </button>
  {/if}
</div>

<style>
  div {
    position: relative;
    display: flex;
    height: calc(var(--target) + max(0px, var(--grow)));
    padding-inline-start: calc(min(var(--depth), 5) * 0.875rem);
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
    font-size: calc(0.875rem + var(--grow));
    text-align: var(--start);
    text-decoration: none;
    outline-offset: -2px;

    > :global(svg:first-child) {
      color: var(--accent);
    }
  }

  .bare {
    padding-inline-start: 0;
  }

  .count {
    color: var(--muted);
    font-size: calc(0.8125rem + var(--grow));
    font-variant-numeric: tabular-nums;
    font-weight: 400;
  }

  .more {
    outline-offset: -2px;
  }

  a:has(+ .more) {
    padding-inline-end: 0;
  }

  /* With a mouse, the button takes the place of the count only while it is wanted. */
  @media (hover: hover) {
    .more {
      position: absolute;
      inset-inline-end: 0;
      opacity: 0;
    }

    a:has(+ .more) {
      padding-inline-end: 0.6rem;
    }

    div:is(:hover, :has(:focus-visible, :global(.more[aria-expanded]))):has(.more) {
      a {
        padding-inline-end: var(--target);
      }

      .count {
        position: absolute;
        opacity: 0;
      }

      .more {
        opacity: 1;
      }
    }
  }
</style>
