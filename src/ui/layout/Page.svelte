<script lang="ts">
  import ChevronLeft from '@lucide/icons/icons/chevron-left'
  import type { Snippet } from 'svelte'
  import { useApp } from '../context.ts'
  import { layout } from './layout.ts'
  import FeedsButton from './FeedsButton.svelte'
  import Icon from '../controls/Icon.svelte'
  import { restoreScroll } from '../controls/restore-scroll.ts'
  import { t } from '../../app/text/messages.ts'

  interface Props {
    title: string
    wide?: boolean
    /** The screen that this one is a part of. */
    parent?: { label: string; href: string }
    children: Snippet
  }

  const { title, wide, parent, children }: Props = $props()
  const app = useApp()

  function resume(event: Event): void {
    event.preventDefault()
    app.router.go(app.lastRead.href, { place: { ...app.lastRead.place, overList: false } })
  }

  /** Focuses the pane, so that the arrow keys scroll it, and restores its position. */
  function arrive(pane: HTMLElement): () => void {
    const { router } = app
    pane.focus()
    return restoreScroll(
      pane,
      router.place.scroll ?? 0,
      (top) => pane.isConnected && (router.place.scroll = top),
    )
  }
</script>

{#if layout.panes < 3}
  <div class="bar">
    <FeedsButton />
    <span class="spring"></span>
    <a class="button quiet" href={app.lastRead.href} onclick={resume}>
      <Icon icon={ChevronLeft} size={16} />{t('layout.backToReading')}
    </a>
  </div>
{/if}
<div class="scrolls" tabindex="-1" {@attach arrive}>
  <div class="page" class:wide>
    {#if parent}<a class="button quiet parent" href={parent.href}>
        <Icon icon={ChevronLeft} size={16} />{parent.label}
      </a>{/if}
    <h1 dir="auto">{title}</h1>
    {@render children()}
  </div>
</div>

<style>
  .bar {
    border-bottom: 1px solid var(--line);
  }

  .scrolls {
    position: relative;
    flex: 1;
    outline: none;
  }

  .page {
    max-width: 44rem;
    margin-inline: auto;
    padding: clamp(1.25rem, 4vw, 3rem) clamp(1rem, 3vw, 2rem) 6rem;
  }

  .wide {
    max-width: 68rem;
  }

  .parent {
    margin-block: -0.5rem 0.25rem;
    margin-inline: -0.875rem 0;
  }

  h1 {
    overflow-wrap: anywhere;
    text-align: var(--start);
    margin-bottom: 1.25rem;
    font-size: 1.75rem;
    letter-spacing: -0.02em;
    line-height: 1.2;
  }
</style>
