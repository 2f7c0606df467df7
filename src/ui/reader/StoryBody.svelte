<script lang="ts">
  import { onMount, untrack } from 'svelte'
  import { renderArticle } from '../../article/index.ts'
  import type { Article } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import './prose.css'

  const { article }: { article: Article } = $props()
  const app = useApp()
  const { catalog, list, fullText } = app
  // Each of these is drawn again only when its own value changes, not when a mark does.
  const body = $derived(article.body)
  const text = $derived((fullText.state.shown && body?.fullText) || body)
  const url = $derived(article.url)
  const remoteImages = $derived(catalog.settings.remoteImages)

  onMount(() => {
    if (url && body && !body.fullText && catalog.feeds.get(article.feed)?.fullText) app.try(fullText.toggle())
  })

  function fill(element: HTMLElement): void {
    if (!body || !text) return
    const { html, baseUrl } = text
    // A podcast's cover would only push its notes out of sight.
    const image = untrack(() => article.media) === 'audio' ? undefined : body.image
    const highlight = untrack(() => list.terms)
    const rendered = renderArticle(html, {
      baseUrl,
      articleUrl: url,
      videoUrl: url,
      leadImage: image,
      remoteImages,
      highlight,
    })
    // Some feeds begin the body with the headline again.
    const heading = rendered.querySelector('h3')
    const title = untrack(() => article.title)
    if (
      heading?.textContent?.trim() === title &&
      rendered.textContent?.trim().startsWith(title) &&
      !heading.querySelector('img')
    )
      heading.hidden = true
    element.replaceChildren(rendered)
  }
</script>

{#if !body}
  <p class="callout">
    The stored text of this story was damaged. A refresh restores it if the feed still lists it.
  </p>
{:else}
  <div class="prose" dir="auto" lang={body.language} {@attach fill}></div>
  {#if text?.html.trim() === '' && !body.image && !article.media}
    <p class="muted">The feed gives no text for this story.</p>
  {/if}
{/if}

<style>
  .prose {
    font-family: var(--font-body);
    font-size: var(--size);
  }
</style>
