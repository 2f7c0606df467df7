<script lang="ts">
  import { onMount } from 'svelte'
  import { formatClock } from '../../app/text/format.ts'
  import { chapterAt, fetchChapters } from '../../app/podcasts/chapters.ts'
  import { downloadsOf } from '../../app/podcasts/downloads.svelte.ts'
  import { failureOf } from '../../app/platform/worker.ts'
  import { t } from '../../app/text/messages.ts'
  import { textDirection } from '../../article/strings/direction.ts'
  import type { Article } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import { chaptersOf, current, playbackOf, playFrom } from './current.svelte.ts'

  /** A longer list starts folded, so as not to push the notes out of sight. */
  const SHORT_LIST = 12

  const { article }: { article: Article } = $props()
  const app = useApp()
  const chapters = $derived(chaptersOf(article))
  const playback = $derived(playbackOf(article, 0))
  const playing = $derived(playback && chapterAt(chapters, playback.time))
  let wanting = $state(false)
  let problem = $state('')

  async function load(mayFetch: boolean): Promise<void> {
    const shown = article
    try {
      let found = (await downloadsOf(app).about(shown, shown.episodes[0]!.url))?.chapters
      if (mayFetch) found ??= await fetchChapters(app.fetch, shown, app.catalog.feeds.get(shown.feed))
      if (found) current.fetched = { id: shown.id, chapters: found }
      wanting = !found
      problem = ''
    } catch (thrown) {
      wanting = true
      problem = failureOf(thrown).message
    }
  }

  // With remote images off, opening a story makes no request.
  onMount(() => {
    if (article.body?.chaptersUrl && chapters.length === 0) void load(app.catalog.settings.remoteImages)
  })
</script>

{#if chapters.length > 0}
  <details open={chapters.length <= SHORT_LIST}>
    <summary>{t('player.chapters')} <span class="muted">{chapters.length}</span></summary>
    <ol>
      {#each chapters as chapter, index (index)}
        <li>
          <button
            type="button"
            aria-current={chapter === playing}
            onclick={() => playFrom(app, article, chapter.start)}
          >
            <span class="muted">{formatClock(chapter.start)}</span>
            <span dir={textDirection(chapter.title)}>
              {chapter.title.slice(0, 300) || t('player.chapter', { number: index + 1 })}
            </span>
          </button>
        </li>
      {/each}
    </ol>
  </details>
{:else if wanting}
  <p class="cluster">
    <button type="button" class="button" onclick={() => load(true)}>{t('player.loadChapters')}</button>
    {#if problem}<span class="hint" role="status">{problem}</span>{/if}
  </p>
{/if}

<style>
  details {
    width: 100%;
  }

  summary,
  li button {
    align-content: center;
    min-height: var(--target);
    cursor: pointer;
  }

  summary {
    font-weight: 600;
  }

  ol {
    margin: 0 -0.5rem;
    padding: 0;
    list-style: none;
  }

  li button {
    display: grid;
    grid-template-columns: 4em minmax(0, max-content);
    width: 100%;
    padding: 0.25rem 0.5rem;
    border: 0;
    border-radius: var(--radius);
    background: none;
    color: inherit;
    font: inherit;
    font-variant-numeric: tabular-nums;
    text-align: start;
  }

  li button:hover {
    background: var(--hover);
  }

  li button[aria-current='true'] {
    background: var(--chosen);
    font-weight: 600;
  }
</style>
