<!-- A topic or a feed: why it is there, its stories, and the button that clears it. -->
<script lang="ts">
  import Check from '@lucide/icons/icons/check'
  import ChevronRight from '@lucide/icons/icons/chevron-right'
  import { titleOf } from '../../app/catalog/tree.ts'
  import type { CatchUp, Part } from '../../app/catch-up/catch-up.svelte.ts'
  import { headlineOf } from '../../app/reading/titles.ts'
  import { t } from '../../app/text/messages.ts'
  import { textDirection } from '../../article/strings/direction.ts'
  import { useApp } from '../context.ts'
  import Icon from '../controls/Icon.svelte'
  import IconButton from '../controls/IconButton.svelte'
  import FeedIcon from '../feeds/FeedIcon.svelte'
  import Headline from './Headline.svelte'

  const NAMED_FEEDS = 6

  const { catchUp, part, onclear }: { catchUp: CatchUp; part: Part; onclear: () => void } = $props()
  const app = useApp()
  const isTopic = $derived(part.kind === 'topic')
  const feeds = $derived(part.feeds.slice(0, NAMED_FEEDS).flatMap((id) => app.catalog.feeds.get(id) ?? []))
  const lead = $derived(catchUp.rows.get(part.ids[0]!))
  const title = $derived(
    isTopic ? lead && headlineOf(lead, 200).headline : feeds[0] ? titleOf(feeds[0]) : lead?.feedTitle,
  )
  const unread = $derived(catchUp.unreadIn(part))
  const rest = $derived(catchUp.restOf(part))
  const open = $derived(!isTopic || catchUp.isOpen(part))

  function pace(perWeek = 0): string {
    if (perWeek >= 14) return t('catchUp.perDay', { count: Math.round(perWeek / 7) })
    if (perWeek >= 1) return t('catchUp.perWeek', { count: Math.round(perWeek) })
    return t('catchUp.perMonth', { count: Math.round((perWeek * 30) / 7) })
  }
</script>

<li
  data-lead={part.ids[0]}
  class:finished={unread === 0}
  class:chosen={!open && part.ids.includes(app.story.id ?? 0)}
>
  <div class="top">
    <h3>
      {#if isTopic}
        <button type="button" class="opener" aria-expanded={open} onclick={() => catchUp.toggle(part)}>
          <Icon icon={ChevronRight} size={18} class="muted" />
          <span class="title" lang={lead?.language} dir={textDirection(title ?? '')}>{title}</span>
          <span class="hint clip">
            {t('catchUp.covered', {
              count: part.ids.length,
              feeds: part.feeds.length,
            })}{#each feeds as feed (feed.id)}&nbsp;· <bdi>{titleOf(feed)}</bdi>{/each}
          </span>
        </button>
      {:else}
        <a class="opener" href="#/feed/{part.feeds[0]}">
          {#if feeds[0]}<FeedIcon feed={feeds[0]} />{/if}
          <span class="title clip"><bdi>{title}</bdi></span>
          <span class="hint clip">{t('catchUp.unread', { count: unread })} · {pace(part.perWeek)}</span>
        </a>
      {/if}
    </h3>
    <IconButton
      icon={Check}
      label={t('catchUp.clear', { title: title ?? '' })}
      title="{t('reader.markRead')} (c)"
      onclick={onclear}
    />
  </div>
  {#if open}
    <ul>
      {#each catchUp.storiesOf(part) as id (id)}<Headline {catchUp} {id} named={isTopic} />{/each}
    </ul>
    {#if rest.length > 0}
      <div class="rest">
        <button type="button" class="button quiet" onclick={() => catchUp.showMore(part)}>
          {t('catchUp.more', { count: rest.length })}
        </button>
        <button type="button" class="button quiet" onclick={() => app.try(catchUp.markRead(rest))}>
          {t('catchUp.rest')}
        </button>
      </div>
    {/if}
  {/if}
</li>

<style>
  li {
    padding-block: 0.25rem;
    border-top: 1px solid var(--line);
  }

  .top {
    display: flex;
    align-items: center;
    border-radius: var(--radius);
  }

  .chosen .top {
    background: var(--chosen);
  }

  h3 {
    flex: 1;
    min-width: 0;
    font: inherit;
  }

  .opener {
    display: grid;
    grid-template-columns: 1.75rem minmax(0, 1fr);
    gap: 0.125rem 0;
    width: 100%;
    padding-block: 0.5rem;
    border-radius: var(--radius);
    color: inherit;
    line-height: 1.25rem;
    text-align: start;
    text-decoration: none;
    outline-offset: -2px;

    > :global(:first-child) {
      margin-top: 1px;
    }

    &[aria-expanded]:dir(rtl) > :global(svg) {
      rotate: 180deg;
    }

    &[aria-expanded][aria-expanded='true'] > :global(svg) {
      rotate: 90deg;
    }
  }

  .title,
  .hint {
    grid-column: 2;
  }

  .title {
    font-weight: 600;
    overflow-wrap: anywhere;
  }

  .finished .title {
    color: var(--muted);
  }

  ul {
    padding: 0;
    list-style: none;
  }

  .rest {
    display: flex;
    flex-wrap: wrap;
    padding-inline-start: 1.0625rem;
  }
</style>
