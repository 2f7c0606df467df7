<!-- Marks the paragraph that is being read aloud, and keeps it in sight unless the person has scrolled away. -->
<script lang="ts">
  import { untrack } from 'svelte'
  import type { Speech } from '../../app/podcasts/speech/speech.svelte.ts'
  import { quoteFinder } from '../../article/quotes/anchor.ts'
  import { paint, unpaint, whileDrawn } from '../../article/quotes/paint.ts'
  import { StoryText } from '../../article/quotes/text.ts'

  const props: { prose: HTMLElement; speech?: Speech } = $props()
  // It is still needed for clearing up, when the story has let go of it.
  const prose = untrack(() => props.prose)
  const paragraph = $derived(props.speech?.paragraph)
  const marked = (): HTMLElement[] => [...prose.querySelectorAll<HTMLElement>('.spoken')]
  let follows = true

  function clear(): void {
    unpaint(prose, 'span.spoken')
    for (const block of marked()) {
      block.classList.remove('spoken')
      block.removeAttribute('aria-current')
    }
  }

  function mark(): void {
    clear()
    const story = new StoryText(prose)
    const span = paragraph && quoteFinder(story.text)(paragraph)
    if (!span) return
    const range = story.rangeOf(span)
    const block = range.startContainer.parentElement!.closest(
      'p, li, div, blockquote, figcaption, h3, h4, h5, h6',
    )!
    // Paragraphs that only line breaks divide have no element of their own.
    if (block !== prose && block.textContent.trim() === range.toString().trim()) block.classList.add('spoken')
    else
      paint(story, [
        { ...span, make: () => Object.assign(document.createElement('span'), { className: 'spoken' }) },
      ])
    marked()[0]?.setAttribute('aria-current', 'true')
    if (follows) marked()[0]?.scrollIntoView({ block: 'nearest' })
  }

  $effect(() => {
    if (!paragraph) return
    const stop = whileDrawn(prose, mark)
    return () => {
      const [box, pane] = [marked()[0], prose.closest('.scrolls')].map((each) =>
        each?.getBoundingClientRect(),
      )
      if (box && pane) follows = box.bottom > pane.top && box.top < pane.bottom
      stop()
      clear()
    }
  })
</script>

<style>
  :global(.prose .spoken) {
    border-radius: 2px;
    background: var(--chosen);
    box-shadow: 0 0 0 4px var(--chosen);
    scroll-margin-block: 4rem;

    @media (forced-colors: active) {
      outline: 2px dashed Highlight;
    }
  }
</style>
