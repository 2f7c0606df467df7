<script lang="ts">
  import Check from '@lucide/icons/icons/check'
  import Star from '@lucide/icons/icons/star'
  import Tag from '@lucide/icons/icons/tag'
  import { formatAge, formatList } from '../../app/text/format.ts'
  import type { ListLayout } from '../../app/reading/layouts.ts'
  import { headlineOf } from '../../app/reading/titles.ts'
  import { viewHref } from '../../app/shell/routes.ts'
  import { directionOf } from '../../article/strings/direction.ts'
  import { useApp } from '../context.ts'
  import Icon from '../controls/Icon.svelte'
  import OnDemand from '../controls/OnDemand.svelte'
  import { now } from '../controls/clock.ts'
  import Highlighted from './Highlighted.svelte'
  import Thumbnail from './Thumbnail.svelte'
  import { tagLabel } from '../../app/keeping/tags.ts'
  import { t } from '../../app/text/messages.ts'

  /** More than any layout shows. A title can be as long as an article. */
  const LONGEST_HEADLINE = 300

  interface Props {
    id: number
    index: number
    tabbable: boolean
    layout?: ListLayout
  }

  const { id, index, tabbable, layout = 'rows' }: Props = $props()
  const app = useApp()
  const { list, story, selection } = app
  const row = $derived(list.rows.get(id))
  const picture = $derived(layout !== 'headlines' && app.catalog.settings.remoteImages && row?.thumbnail)
  const chosen = $derived(story.id === id)
  const picked = $derived(selection.ids.has(id))
  let wasChosen = false
  const loadListening = (): Promise<typeof import('../player/ListeningState.svelte')> =>
    import('../player/ListeningState.svelte')

  function onclick(event: MouseEvent): void {
    if ((event.ctrlKey || event.metaKey) && !selection.active) return
    event.preventDefault()
    if (event.shiftKey) selection.extendTo(id, list.ids, story.id)
    else if (selection.active) selection.toggle(id)
    else app.navigation.choose(id)
  }

  /** Focus moves along with the choice, unless the person has put it somewhere else. */
  function follow(link: HTMLElement): void {
    const justClosed = story.id === undefined && wasChosen
    wasChosen = chosen
    const focused = document.activeElement
    const free = focused === document.body || focused?.closest(justClosed ? 'main' : '[data-id], nav')
    // On a phone the list is shown again only after this has run.
    if (justClosed && free && !focused?.matches('input'))
      requestAnimationFrame(() => link.focus({ preventScroll: true }))
    else if (chosen && free) link.focus({ preventScroll: true })
  }
</script>

<div
  role="listitem"
  data-id={id}
  aria-posinset={index + 1}
  aria-setsize={list.ids.length}
  class={layout}
  class:waiting={!row}
>
  {#if row}
    {@const { headline, rest } = headlineOf(row, LONGEST_HEADLINE)}
    {@const excerpt = list.excerpts[id] ?? rest}
    <a
      href={viewHref(list.view, id)}
      class:read={row.read}
      class:pictured={picture}
      class:picked
      aria-current={chosen ? 'true' : undefined}
      tabindex={tabbable ? 0 : -1}
      data-part={tabbable ? 'list' : undefined}
      draggable="false"
      {onclick}
      {@attach follow}
    >
      <span
        class="headline"
        class:continued={!row.title}
        lang={row.language}
        dir={directionOf(headline, row)}
        title={headline}
      >
        <Highlighted text={headline} />
      </span>
      {#if !row.read}<span class="dot" role="img" aria-label={t('list.unread')}></span>{/if}
      <!-- The link’s name gives the state before the excerpt, though the star is drawn after it. -->
      {#if row.starred}<span class="unseen" role="img" aria-label={t('list.starred')}></span>{/if}
      {#if picked}<Icon icon={Check} size={16} strokeWidth={3} class="tick" label={t('list.selected')} />{/if}
      {#if excerpt && layout !== 'headlines'}
        <span class="excerpt" lang={row.language} dir={directionOf(excerpt, row)}>
          <span><Highlighted text={excerpt} /></span>
        </span>
      {/if}
      {#if picture}{#key picture}<Thumbnail address={picture} />{/key}{/if}
      <span class="about" dir={layout === 'rows' ? directionOf(headline, row) : undefined}>
        <span class="clip spring source">
          {#if list.view?.kind !== 'feed' && list.grouping !== 'feed'}
            <bdi>{row.feedTitle}</bdi>{#each row.alsoIn as name, i (i)}, <bdi>{name}</bdi>{/each}
          {:else if row.alsoIn.length > 0}
            {t('reader.alsoIn', { feeds: formatList(row.alsoIn) })}
          {:else if row.author !== row.feedTitle}
            <bdi>{row.author}</bdi>
          {/if}
        </span>
        {#if row.tags.length > 0}
          <Icon icon={Tag} size={13} label={t('list.tagged')} />
          <bdi class={layout === 'rows' ? 'clip tags' : 'unseen'}>{row.tags.map(tagLabel).join(', ')}</bdi>
        {/if}
        {#if row.media || row.queued}<OnDemand load={loadListening} props={{ row }} />{/if}
        {#if row.starred}<Icon icon={Star} size={13} class="star" filled />{/if}
        <time datetime={new Date(row.time).toISOString()}><bdi>{formatAge(row.time, now())}</bdi></time>
      </span>
    </a>
  {/if}
</div>

<style>
  [role='listitem'] {
    position: relative;
    overflow: hidden;
    border-bottom: 1px solid var(--line);
    /* Sideways is for swiping. */
    touch-action: pan-y pinch-zoom;
    /* The virtual list turns these off until 150 ms after a scroll, which would swallow a click. */
    pointer-events: auto;
  }

  .rows.waiting {
    height: calc(104px + 5 * var(--grow));
  }

  /* Heights are whole pixels, or rounding would hide the line between some rows. */
  a {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.125rem;
    padding-block: 0.75rem 0.6875rem;
    padding-inline: 1.75rem 1rem;
    background: var(--surface);
    color: inherit;
    text-decoration: none;
    outline-offset: -2px;
    /* A long press opens the row's menu, and Shift with a click selects rows. */
    -webkit-touch-callout: none;
    user-select: none;
  }

  @media (hover: hover) {
    a:hover {
      background: var(--side);
    }
  }

  [role='listitem']:global([data-held]) > a:not([aria-current], .picked) {
    background: var(--sunken);
  }

  a[aria-current],
  a.picked {
    background: var(--chosen);
  }

  a :global(.tick) {
    position: absolute;
    top: 0.875rem;
    inset-inline-start: 0.4rem;
    padding: 2px;
    border-radius: 50%;
    background: var(--accent);
    color: var(--on-accent);
  }

  .headline,
  .excerpt > span {
    display: -webkit-box;
    overflow: hidden;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: var(--lines, 2);
    line-clamp: var(--lines, 2);
  }

  /* Read and unread share a weight: another would wrap differently, and move the rows below. */
  .headline {
    font-size: calc(0.9375rem + var(--grow));
    font-weight: 600;
    line-height: calc(1.25rem + var(--grow));
  }

  /* The excerpt of a post without a title carries on from the end of this, so none of it may be cut. */
  .rows .continued {
    --lines: none;
  }

  .read .headline {
    color: var(--muted);
  }

  .excerpt {
    color: var(--muted);
    font-size: calc(0.84375rem + var(--grow));
    line-height: calc(1.125rem + var(--grow));
  }

  .about {
    display: flex;
    align-items: center;
    gap: 0.375rem;
    margin-top: 0.125rem;
    color: var(--muted);
    font-size: calc(0.75rem + var(--grow));
    font-weight: 500;
    line-height: calc(1.125rem + var(--grow));
    white-space: nowrap;

    :global(.star) {
      color: var(--accent);
    }
  }

  .tags {
    max-width: 40%;
    margin-inline-start: -0.125rem;
  }

  .dot {
    position: absolute;
    top: calc(1.125rem + var(--grow) / 2);
    inset-inline-start: 0.7rem;
    width: 0.5rem;
    height: 0.5rem;
    border-radius: 50%;
    background: var(--accent);
    forced-color-adjust: none;
  }

  /* The picture's room is kept whether it loads or not, so that no row ever moves. */
  .rows .pictured {
    min-height: 6.875rem;
    grid-template-rows: auto 1fr;

    .headline,
    .excerpt {
      margin-inline-end: 4.75rem;
    }

    > :global(.thumbnail) {
      position: absolute;
      inset-block: 0.8125rem auto;
      inset-inline: auto 1rem;
      width: 4rem;
      height: 4rem;
    }

    .about {
      align-self: end;
    }
  }

  .headlines {
    height: calc(var(--target) + 1px + max(0px, var(--grow)));
    container-type: inline-size;

    a {
      display: flex;
      align-items: center;
      gap: 0.75rem;
      height: 100%;
      padding-block: 0;
    }

    .headline {
      display: block;
      flex: 1;
      font-size: calc(0.875rem + var(--grow));
      font-weight: 500;
      text-overflow: ellipsis;
      white-space: nowrap;
    }

    .about {
      margin: 0;
    }

    .source {
      max-width: 22cqw;

      @container (max-width: 26rem) {
        display: none;
      }
    }

    time {
      min-width: 1.5rem;
      text-align: end;
    }

    .dot {
      top: calc(50% - 0.25rem);
    }

    :global(.tick) {
      top: calc(50% - 0.5rem);
    }
  }

  .cards {
    height: calc(13.875rem + 5 * var(--grow));
    padding: 0.25rem;
    border: 0;

    a {
      display: flex;
      flex-direction: column;
      gap: 0.375rem;
      height: 100%;
      padding: 0.75rem 0.75rem 0.5rem;
      overflow: hidden;
      border: 1px solid var(--line);
      border-radius: 12px;
    }

    /* Without a picture, the headline leads, and the excerpt has the room that is left. */
    .headline {
      flex: none;
      font-size: calc(1rem + var(--grow));
      --lines: 6;
    }

    .excerpt {
      flex: 1;
      min-height: 0;
      overflow: hidden;
      mask-image: linear-gradient(to top, transparent, #000 1.5rem);
      --lines: none;
    }

    a > :global(.thumbnail) {
      flex: 0 1 8.375rem;
      order: -1;
      margin: -0.75rem -0.75rem 0.125rem;
      border-radius: 0;
    }

    a > :global(.thumbnail.failed) {
      display: none;
    }

    a:has(> :global(.thumbnail:not(.failed))) {
      .headline {
        font-size: calc(0.875rem + var(--grow));
        line-height: calc(1.125rem + var(--grow));
        --lines: 2;
      }

      .excerpt {
        display: none;
      }
    }

    .about {
      margin-top: auto;
    }

    a:is(:not(.read), .picked) .about {
      padding-inline-start: 1rem;
    }

    .dot {
      inset-block: auto 0.8125rem;
      inset-inline-start: 0.75rem;
    }

    :global(.tick) {
      inset-block: auto 0.5625rem;
      inset-inline-start: 0.5rem;
    }
  }
</style>
