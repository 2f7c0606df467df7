<script lang="ts" module>
  /** Smaller pictures are icons and emoji. */
  const SMALLEST_SIDE = 64
  const PICTURE_FILE = /\.(avif|gif|jpe?g|png|webp)$/i

  /** The picture that a click asks to enlarge. One that links to anything but a picture stays a link. */
  export function pictureAt({
    target,
    ctrlKey,
    metaKey,
    shiftKey,
  }: MouseEvent): HTMLImageElement | undefined {
    if (!(target instanceof HTMLImageElement) || ctrlKey || metaKey || shiftKey) return undefined
    const link = target.closest('a')
    if (target.closest('button, .prose-player') || (link && !PICTURE_FILE.test(link.pathname)))
      return undefined
    return target.naturalWidth > 0 && Math.max(target.width, target.height) >= SMALLEST_SIDE
      ? target
      : undefined
  }
</script>

<script lang="ts">
  import X from '@lucide/icons/icons/x'
  import ZoomIn from '@lucide/icons/icons/zoom-in'
  import ZoomOut from '@lucide/icons/icons/zoom-out'
  import { tick } from 'svelte'
  import { t } from '../../app/text/messages.ts'
  import IconButton from '../controls/IconButton.svelte'
  import { modal } from '../controls/modal.ts'

  const { picture, onclose }: { picture: HTMLImageElement; onclose: () => void } = $props()
  let zoomed = $state(false)
  let stage: HTMLElement
  const original = $derived(picture.closest('a')?.href)

  /** Zooms about a point of the picture, given as shares of its width and height. */
  async function zoom(x = 0.5, y = 0.5): Promise<void> {
    zoomed = !zoomed
    await tick()
    const { scrollWidth, scrollHeight, clientWidth, clientHeight } = stage
    stage.scrollTo(x * scrollWidth - clientWidth / 2, y * scrollHeight - clientHeight / 2)
  }

  function onclick({ target, offsetX, offsetY }: MouseEvent): void {
    if (target instanceof HTMLImageElement) void zoom(offsetX / target.width, offsetY / target.height)
    else onclose()
  }
</script>

<dialog aria-label={t('reader.picture')} {onclose} {@attach modal}>
  <div class="bar">
    <IconButton icon={X} label={t('reader.closePicture')} onclick={onclose} />
    <IconButton
      icon={zoomed ? ZoomOut : ZoomIn}
      label={t('reader.zoom')}
      aria-pressed={zoomed}
      onclick={() => zoom()}
    />
    {#if original}<a class="button quiet" href={original} target="_blank" rel="noopener noreferrer">
        {t('reader.pictureFile')}
      </a>{/if}
  </div>
  <!-- The buttons above do the same for a keyboard. -->
  <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions, a11y_no_noninteractive_tabindex -->
  <div class="stage" class:zoomed dir="ltr" tabindex={zoomed ? 0 : undefined} bind:this={stage} {onclick}>
    <img
      src={picture.currentSrc}
      alt={picture.alt}
      referrerpolicy="no-referrer"
      style:--ratio={picture.naturalWidth / picture.naturalHeight}
      style:--natural="{picture.naturalWidth}px"
    />
  </div>
  {#if picture.title}<p class="scrolls" dir="auto">{picture.title}</p>{/if}
</dialog>

<style>
  dialog[open] {
    display: flex;
    flex-direction: column;
    width: 100%;
    max-width: none;
    height: 100%;
    max-height: none;
    padding: env(safe-area-inset-top) 0 env(safe-area-inset-bottom);
    border: 0;
    background: #0b0d0e;
    color: #e4e6e5;
    color-scheme: dark;
    --muted: #e4e6e5;
    --accent: #6cc6d3;
    --hover: #ffffff1f;
  }

  .bar {
    flex-direction: row-reverse;
  }

  .stage {
    display: flex;
    flex: 1;
    overflow: auto;
    container-type: size;
    overscroll-behavior: contain;
  }

  img {
    --fitted: min(100cqw, 100cqh * var(--ratio), var(--natural) * 3);
    flex: none;
    width: var(--fitted);
    margin: auto;
    background: #fff;
    cursor: zoom-in;
  }

  .zoomed img {
    width: max(var(--fitted) * 2, var(--natural));
    cursor: zoom-out;
  }

  p {
    max-width: 44rem;
    max-height: 25%;
    margin-inline: auto;
    padding: 0.75rem 1rem;
    font-size: 0.875rem;
  }
</style>
