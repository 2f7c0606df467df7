<script lang="ts">
  import { onMount } from 'svelte'
  import { useApp } from '../context.ts'

  /** Smaller images are tracking pixels or icons. Feeds often give no size, so it is checked on load. */
  const SMALLEST_SIDE = 40
  /** A wider image is probably a comic strip, which cropping would reduce to one panel. */
  const WIDEST_CUT = 2.2
  /** The delay before loading, so that rows scrolled past quickly download nothing. */
  const LINGER_MS = 150

  const { address }: { address: string } = $props()
  let fit: 'cut' | 'whole' | 'failed' | undefined = $state()
  let wanted = $state(!useApp().list.viewport?.moving())

  onMount(() => {
    const timer = setTimeout(() => (wanted = true), LINGER_MS)
    return () => clearTimeout(timer)
  })

  function onload({ currentTarget }: Event): void {
    const { naturalWidth: width, naturalHeight: height } = currentTarget as HTMLImageElement
    // Firefox gives 0 for a drawing that has no size of its own.
    const tiny = width > 0 && Math.min(width, height) < SMALLEST_SIDE
    fit = tiny ? 'failed' : width > height * WIDEST_CUT ? 'whole' : 'cut'
  }
</script>

<span class="thumbnail {fit}">
  {#if wanted}<img
      loading="lazy"
      decoding="async"
      referrerpolicy="no-referrer"
      draggable="false"
      alt=""
      src={address}
      {onload}
      onerror={() => (fit = 'failed')}
    />{/if}
</span>

<style>
  span {
    position: relative;
    overflow: hidden;
    border-radius: var(--radius);
    background: var(--sunken);
  }

  .failed {
    visibility: hidden;
  }

  img {
    position: absolute;
    width: 100%;
    height: 100%;
    opacity: 0;
    object-fit: cover;
  }

  /* Drawings are made for white paper, and many leave it transparent. */
  .cut img {
    background: #fff;
    opacity: 1;
  }

  .whole img {
    top: 50%;
    height: auto;
    background: #fff;
    opacity: 1;
    translate: 0 -50%;
  }
</style>
