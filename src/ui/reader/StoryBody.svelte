<script lang="ts">
  import { onMount, untrack } from 'svelte'
  import { on } from 'svelte/events'
  import { picturesIn } from '../../article/images.ts'
  import type { Article } from '../../library/index.ts'
  import type { AnnotateAction } from '../../app/keys.ts'
  import { t } from '../../app/text/messages.ts'
  import { useApp } from '../context.ts'
  import OnDemand from '../controls/OnDemand.svelte'
  import { current, playFrom } from '../player/current.svelte.ts'
  import { picturesOf } from '../../app/offline/attached.ts'
  import { draw } from './draw.ts'
  import Lightbox, { pictureAt } from './Lightbox.svelte'
  import './prose.css'
  import './formulas.css'

  const { article }: { article: Article } = $props()
  const app = useApp()
  const { catalog, list, fullText } = app
  // Each of these is drawn again only when its own value changes, not when a mark does.
  const body = $derived(article.body)
  const text = $derived(fullText.keptTextOf(article) ?? ((fullText.state.shown && body?.fullText) || body))
  const url = $derived(article.url)
  const remoteImages = $derived(catalog.settings.remoteImages)

  onMount(() => {
    if (url && body && !body.fullText && catalog.feeds.get(article.feed)?.fullText)
      app.try(fullText.toggle(false))
  })

  let prose: HTMLElement | undefined = $state()
  let request: { action: AnnotateAction } | undefined = $state.raw()
  let Annotations: typeof import('../annotations/StoryAnnotations.svelte').default | undefined = $state.raw()

  function loadAnnotations(): void {
    if (!Annotations)
      app.try(import('../annotations/StoryAnnotations.svelte').then((part) => (Annotations = part.default)))
  }

  $effect(() => {
    if (article.annotated || request) loadAnnotations()
  })

  onMount(() => on(window, 'annotate', (event) => (request = { action: (event as CustomEvent).detail })))

  const loadSpoken = (): Promise<typeof import('../player/SpokenParagraph.svelte')> =>
    import('../player/SpokenParagraph.svelte')

  let enlarged: HTMLImageElement | undefined = $state.raw()

  function enlarge(event: MouseEvent): void {
    enlarged = pictureAt(event)
    if (enlarged) event.preventDefault()
  }

  function fill(element: HTMLElement): (() => void) | undefined {
    if (!body || !text) return undefined
    const { title, media, episodes } = untrack(() => article)
    const seek = (seconds: number): void => playFrom(app, article, seconds)
    return draw(element, text.html, {
      baseUrl: text.baseUrl,
      articleUrl: url,
      videoUrl: url,
      // A podcast's cover would only push its notes out of sight.
      leadImage: media === 'audio' ? undefined : body.image,
      // A page may lack the feed's pictures, or hold them where only a script finds them.
      pictures: [...(text === body.fullText ? picturesIn(body.html, body.baseUrl) : []), ...picturesOf(body)],
      remoteImages,
      highlight: untrack(() => list.terms),
      title,
      language: body.language,
      seeking: episodes.length > 0 ? { duration: body.duration, seek } : undefined,
    })
  }
</script>

<svelte:document onselectionchange={() => getSelection()?.type === 'Range' && loadAnnotations()} />

{#if !body}
  <p class="callout">
    {t('reader.damaged')}
  </p>
{:else}
  <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
  <div class="prose" lang={body.language} onclick={enlarge} bind:this={prose} {@attach fill}></div>
  {#if enlarged}<Lightbox picture={enlarged} onclose={() => (enlarged = undefined)} />{/if}
  {#if text?.html.trim() === '' && !body.image && !article.media}
    <p class="muted">{t('reader.noText')}</p>
  {/if}
{/if}
{#if prose && current.speech?.id === article.id}<OnDemand
    load={loadSpoken}
    props={{ prose, speech: current.speech }}
  />{/if}
{#if Annotations}<Annotations {article} {prose} {request} />{/if}

<style>
  .prose {
    font-family: var(--font-body);
    font-size: var(--size);
  }

  .prose :global(img:not(a *, button *, .prose-emoji)) {
    cursor: zoom-in;
  }
</style>
