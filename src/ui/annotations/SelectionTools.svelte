<!-- The buttons beside selected text. -->
<script lang="ts">
  import { onDestroy, onMount } from 'svelte'
  import type { AnnotateAction } from '../../app/keys.ts'
  import { t } from '../../app/text/messages.ts'
  import { selectedRange } from './sentences.ts'

  interface Props {
    prose: HTMLElement
    hint?: string
    act: (action: AnnotateAction, range: Range) => void
  }

  const EDGE = 8

  const { prose, hint, act }: Props = $props()
  let range: Range | undefined = $state.raw()
  let isDragging = $state(false)
  /** A tap may end the selection before it becomes a click. */
  let pressedAt = -Infinity

  let timer: ReturnType<typeof setTimeout> | undefined

  function look(): void {
    clearTimeout(timer)
    const found = selectedRange()
    const isInStory = found?.intersectsNode(prose) && found.toString().trim()
    if (isInStory) range = found!.cloneRange()
    else if (performance.now() - pressedAt > 600) range = undefined
    else timer = setTimeout(look, 200)
  }

  onMount(look)
  onDestroy(() => clearTimeout(timer))

  /** Under the selection, since a phone puts its own menu above, and clear of a phone's handles. */
  function place(tools: HTMLElement): void {
    const pane = prose.closest('.scrolls')!.getBoundingClientRect()
    const box = range!.getBoundingClientRect()
    const gap = matchMedia('(pointer: coarse)').matches ? 32 : EDGE
    const within = (wanted: number, from: number, to: number): string =>
      `${Math.max(from + EDGE, Math.min(wanted, to - EDGE))}px`
    const x = box.x + (box.width - tools.offsetWidth) / 2
    const [top, lowest] = [box.bottom + gap, pane.bottom - tools.offsetHeight]
    const above = box.top - gap - tools.offsetHeight
    tools.style.left = within(x, pane.left, pane.right - tools.offsetWidth)
    tools.style.top = within(top > lowest && above > pane.top ? above : top, pane.top, lowest)
  }

  function press(action: AnnotateAction): void {
    const chosen = range!
    range = undefined
    act(action, chosen)
  }
</script>

<svelte:document
  onselectionchange={look}
  onscrollcapture={() => range && look()}
  onpointerdown={({ pointerType, target }) =>
    (isDragging = pointerType === 'mouse' && prose.contains(target as Node))}
  onpointerup={() => (isDragging = false)}
  onpointercancel={() => (isDragging = false)}
/>

{#if range && !isDragging}
  <!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
  <div
    role="group"
    aria-label={t('highlights.selection')}
    onpointerdown={() => (pressedAt = performance.now())}
    onmousedown={(event) => event.preventDefault()}
    {@attach place}
  >
    <button type="button" class="button quiet" aria-keyshortcuts="h" onclick={() => press('highlight')}>
      {t('highlights.highlight')}
    </button>
    <button type="button" class="button quiet" aria-keyshortcuts="Shift+H" onclick={() => press('note')}>
      {t('highlights.addNote')}
    </button>
    <button type="button" class="button quiet" aria-keyshortcuts="q" onclick={() => press('copy')}>
      {t('highlights.copy')}
    </button>
    {#if hint}<p class="hint">{hint}</p>{/if}
  </div>
{/if}

<style>
  div {
    position: fixed;
    z-index: 3;
    width: max-content;
    max-width: calc(100vw - 1rem);
    padding: 0.125rem;
    border: 1px solid var(--line);
    border-radius: 10px;
    background: var(--raised);
    box-shadow: var(--shadow);
    user-select: none;
  }

  p {
    padding: 0 0.625rem 0.375rem;
    contain: inline-size;
  }
</style>
