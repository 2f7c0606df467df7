<script lang="ts">
  import { inlineSign, keyOf } from '../controls/keyboard.ts'
  import type { Pane } from './layout.ts'
  import { t } from '../../app/text/messages.ts'

  const STEP = 24

  const { label, pane }: { label: string; pane: Pane } = $props()
  /** During a drag, where the pointer would be at a width of 0. */
  let origin: number | undefined = $state()

  function onpointerdown(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (event.button !== 0) return
    // Otherwise the drag would select the text that it passes.
    event.preventDefault()
    event.currentTarget.setPointerCapture(event.pointerId)
    origin = inlineSign() * event.clientX - pane.width
  }

  function onkeydown(event: KeyboardEvent): void {
    const { width, min, max } = pane
    const widths = {
      ArrowLeft: width - STEP,
      ArrowRight: width + STEP,
      Home: min,
      End: max,
      Enter: undefined,
    }
    const key = keyOf(event)
    if (!(key in widths) || event.altKey || event.metaKey) return
    event.preventDefault()
    pane.resize(widths[key as keyof typeof widths])
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  role="separator"
  tabindex="0"
  aria-label={label}
  aria-orientation="vertical"
  aria-valuemin={pane.min}
  aria-valuemax={pane.max}
  aria-valuenow={pane.width}
  aria-valuetext={t('layout.pixels', { count: pane.width })}
  class:held={origin !== undefined}
  {onpointerdown}
  onpointermove={({ clientX }) => origin !== undefined && pane.resize(inlineSign() * clientX - origin)}
  onlostpointercapture={() => (origin = undefined)}
  ondblclick={() => pane.resize()}
  {onkeydown}
></div>

<style>
  /* It lies beyond the edge, clear of the pane's scroll bar. */
  div {
    position: absolute;
    inset-block: 0;
    inset-inline: calc(100% - 1px) auto;
    z-index: 1;
    width: 0.5rem;
    border-inline-start: 3px solid transparent;
    outline: none;
    cursor: col-resize;
    touch-action: none;
  }

  .held,
  div:focus-visible {
    border-color: var(--accent);
  }

  @media (hover: hover) {
    div:hover {
      border-color: var(--accent);
      transition: border-color 0s 150ms;
    }
  }

  /* A thumb needs a wider hold, which must not take the scrolling of a whole edge. */
  @media (pointer: coarse) {
    div::after {
      position: absolute;
      inset-block: calc(50% - 2rem) auto;
      inset-inline: -0.625rem auto;
      width: 2.75rem;
      height: 4rem;
      background: linear-gradient(var(--edge) 0 0) 0.375rem 50% / 3px 2rem no-repeat;
      content: '';
    }
  }
</style>
