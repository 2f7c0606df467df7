<script lang="ts">
  import ArrowUpRight from '@lucide/icons/icons/arrow-up-right'
  import MessageSquare from '@lucide/icons/icons/message-square'
  import { formatDate, formatList } from '../../app/text/format.ts'
  import { headlineOf } from '../../app/reading/titles.ts'
  import { cleanLink } from '../../article/strings/clean-link.ts'
  import { directionOf, textDirection } from '../../article/strings/direction.ts'
  import type { Article } from '../../library/index.ts'
  import { t } from '../../app/text/messages.ts'
  import { useApp } from '../context.ts'
  import Icon from '../controls/Icon.svelte'
  import Message from '../controls/Message.svelte'
  import StoryTags from '../keeping/StoryTags.svelte'
  import Highlighted from '../list/Highlighted.svelte'
  import Attachments from './Attachments.svelte'
  import FullTextNote from './FullTextNote.svelte'
  import KeptTexts from './KeptTexts.svelte'
  import StoryBody from './StoryBody.svelte'
  import Translate from './Translate.svelte'
  import UnsavedImages from './UnsavedImages.svelte'

  const MEASURES = { narrow: 29, normal: 35, wide: 46 }
  const LEADINGS = { tight: 1.4, normal: 1.65, loose: 2 }
  /** Some feeds put a whole post in its title, or a thousand names in its author. */
  const LONGEST_LINE = 250

  const { article }: { article: Article } = $props()
  const { catalog } = useApp()
  const settings = $derived(catalog.settings)
  const time = $derived(article.published ?? article.time)
  const headline = $derived(headlineOf(article).headline)
  const direction = $derived(directionOf(headline, { ...article, language: article.body?.language }))
  const clipped = (text: string): string =>
    text.length > LONGEST_LINE
      ? `${text.slice(0, LONGEST_LINE).replace(/\s\S{0,30}$|[\ud800-\udbff]$/, '')}…`
      : text
  let wholeTitle = $state(false)
</script>

{#snippet date(text: string)}<time datetime={new Date(time).toISOString()}>{text}</time>{/snippet}

<article
  style:--size="{settings.fontSize / 16}rem"
  style:--measure={MEASURES[settings.width]}
  style:--leading={LEADINGS[settings.spacing]}
  class={settings.font}
>
  <header>
    <p class="source" dir={direction}>
      <a href="#/feed/{article.feed}" dir={textDirection(article.feedTitle)}>{clipped(article.feedTitle)}</a>
      {#if article.alsoIn.length > 0}<span class="muted">
          {t('reader.alsoIn', { feeds: formatList(article.alsoIn) })}
        </span>{/if}
      <UnsavedImages {article} />
    </p>
    <h2 dir={direction} lang={article.body?.language} class:unseen={!article.title}>
      <Highlighted text={clipped(headline)} />
    </h2>
    {#if headline.length > LONGEST_LINE}
      <details bind:open={wholeTitle}>
        <summary>{t('reader.wholeTitle')}</summary>
        {#if wholeTitle}<p dir={direction}>{headline}</p>{/if}
      </details>
    {/if}
    {#if article.body?.subtitle}
      <p class="subtitle" dir={direction} lang={article.body.language}>
        <Highlighted text={article.body.subtitle} />
      </p>
    {/if}
    <div class="byline">
      <p class="spring">
        {#if article.author}<bdi><Highlighted text={clipped(article.author)} /></bdi> ·{/if}
        {#if article.published === undefined}
          <Message key="reader.received" values={{ date: formatDate(time) }}>
            {#snippet slot(text)}{@render date(text)}{/snippet}
          </Message>
        {:else}{@render date(formatDate(time))}{/if}
      </p>
      <div class="links">
        {#if article.body?.commentsUrl}
          <a href={cleanLink(article.body.commentsUrl)} target="_blank" rel="noopener noreferrer">
            <Icon icon={MessageSquare} size={15} />{t('reader.comments')}
          </a>
        {/if}
        {#if article.url}
          <a href={cleanLink(article.url)} target="_blank" rel="noopener noreferrer">
            {t('reader.original')}<Icon icon={ArrowUpRight} size={15} />
          </a>
        {/if}
      </div>
    </div>
    {#if article.url}<p class="paper-only" dir="ltr">{cleanLink(article.url)}</p>{/if}
    <StoryTags {article} />
  </header>
  {#if 'Translator' in window}<Translate {article} />{/if}
  <FullTextNote {article} />
  <KeptTexts {article} />
  <Attachments {article} />
  <StoryBody {article} />
</article>

<style>
  article {
    box-sizing: content-box;
    max-width: calc(var(--measure) * var(--size));
    margin-inline: auto;
    padding: clamp(1.25rem, 3.2vw, 2.75rem) clamp(1.125rem, 3vw, 2.5rem) 5rem;
    --font-body: var(--font-serif);
  }

  .sans,
  .legible {
    --font-body: var(--font-ui);
  }

  header {
    margin-bottom: 1.5rem;
    padding-bottom: 0.25rem;
    border-bottom: 1px solid var(--line);
    font-size: 0.875rem;
    overflow-wrap: anywhere;
  }

  a {
    font-weight: 600;
    text-decoration: none;
  }

  a:hover {
    text-decoration: underline;
  }

  .source {
    display: flex;
    flex-wrap: wrap;
    column-gap: 0.5rem;
  }

  h2 {
    margin-block: 0.4rem 0.5rem;
    font-size: clamp(var(--size) * 1.4, 2.4vw, var(--size) * 1.75);
    letter-spacing: -0.02em;
    line-height: 1.18;
    text-wrap: pretty;
  }

  .subtitle {
    margin-block-end: 0.25rem;
    color: var(--muted);
    font-size: calc(var(--size) * 1.05);
    line-height: 1.35;
    text-wrap: pretty;
  }

  summary {
    align-content: center;
    min-height: var(--target);
    color: var(--muted);
    cursor: pointer;
  }

  time {
    display: inline-block;
  }

  .links {
    display: flex;
    column-gap: 1rem;
  }

  .byline {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    column-gap: 1rem;
    min-height: var(--target);
    color: var(--muted);

    p {
      flex-basis: auto;
    }

    a {
      display: inline-flex;
      align-items: center;
      gap: 0.25rem;
      min-height: var(--target);
      font-weight: 500;
    }
  }
</style>
