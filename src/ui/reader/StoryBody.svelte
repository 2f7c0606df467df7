<script lang="ts">
  import { untrack } from 'svelte'
  import { renderArticle } from '../../article/index.ts'
  import type { Article } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import './prose.css'

  const { article }: { article: Article } = $props()
  const { catalog, list } = useApp()
  // Each of these is drawn again only when its own value changes, not when a mark does.
  const body = $derived(article.body)
  const url = $derived(article.url)
  const remoteImages = $derived(catalog.settings.remoteImages)

  function fill(element: HTMLElement): void {
    if (!body) return
    const { html, baseUrl, image } = body
    const highlight = untrack(() => list.terms)
    element.replaceChildren(
      renderArticle(html, {
        baseUrl,
        articleUrl: url,
        videoUrl: url,
        leadImage: image,
        remoteImages,
        highlight,
      }),
    )
  }
</script>

{#if !body}
  <p class="callout">
    The stored text of this story was damaged. A refresh restores it if the feed still lists it.
  </p>
{:else}
  <div class="prose" dir="auto" lang={body.language} {@attach fill}></div>
  {#if body.html.trim() === '' && !body.image && !article.media}
    <p class="muted">The feed gives no text for this story.</p>
  {/if}
{/if}

<style>
  .prose {
    font-family: var(--font-body);
    font-size: var(--size);
  }
</style>
