<script lang="ts">
  import Headphones from '@lucide/icons/icons/headphones'
  import Star from '@lucide/icons/icons/star'
  import Tag from '@lucide/icons/icons/tag'
  import { formatAge } from '../../app/text/format.ts'
  import type { ListLayout } from '../../app/reading/layouts.ts'
  import { headlineOf } from '../../app/reading/titles.ts'
  import { viewHref } from '../../app/shell/routes.ts'
  import { directionOf } from '../../article/strings/direction.ts'
  import { useApp } from '../context.ts'
  import Icon from '../controls/Icon.svelte'
  import { now } from '../controls/clock.ts'
  import Highlighted from './Highlighted.svelte'
  import Thumbnail from './Thumbnail.svelte'
  import { tagLabel } from '../../app/keeping/tags.ts'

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
  const { list, story } = app
  const row = $derived(list.rows.get(id))
  const picture = $derived(layout !== 'headlines' && app.catalog.settings.remoteImages && row?.thumbnail)
  const chosen = $derived(story.id === id)
  let wasChosen = false

  function onclick(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return
    event.preventDefault()
    app.navigation.choose(id)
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
    {@const excerpt = list.excerpts[id] ?? (layout === 'cards' ? row.excerpt : rest)}
    <a
      href={viewHref(list.view, id)}
      class:read={row.read}
      class:pictured={picture}
      aria-current={chosen ? 'true' : undefined}
      tabindex={tabbable ? 0 : -1}
      data-part={tabbable ? 'list' : undefined}
      draggable="false"
      {onclick}
      {@attach follow}
    >
      <span class="headline" class:continued={!row.title} dir={directionOf(headline, row)} title={headline}>
        <Highlighted text={headline} />
      </span>
      {#if layout === 'cards' || (excerpt && layout === 'rows')}
        <span class="excerpt" dir={directionOf(excerpt, row)}>
          <span><Highlighted text={excerpt} /></span>
        </span>
      {/if}
      {#if picture}{#key picture}<Thumbnail address={picture} />{/key}{/if}
      <span class="about">
        <span class="clip spring source">
          {#if layout === 'rows' || list.view?.kind !== 'feed'}
            <bdi>{row.feedTitle}</bdi>{#each row.alsoIn as name, i (i)}, <bdi>{name}</bdi>{/each}
          {/if}
        </span>
        {#if row.tags.length > 0}
          <Icon icon={Tag} size={13} label="Tagged" />
          <bdi class={layout === 'rows' ? 'clip tags' : 'unseen'}>{row.tags.map(tagLabel).join(', ')}</bdi>
        {/if}
        {#if row.media}<Icon icon={Headphones} size={13} label="Episode" />{/if}
        {#if row.starred}<Icon icon={Star} size={13} class="star" filled label="Starred" />{/if}
        <time datetime={new Date(row.time).toISOString()}>{formatAge(row.time, now())}</time>
      </span>
      {#if !row.read}<span class="dot" role="img" aria-label="Unread"></span>{/if}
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
    height: 104px;
  }

  /* Heights are whole pixels, or rounding would hide the line between some rows. */
  a {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.125rem;
    padding: 0.75rem 1rem 0.6875rem 1.75rem;
    background: var(--surface);
    color: inherit;
    text-decoration: none;
    outline-offset: -2px;
  }

  @media (hover: hover) {
    a:hover {
      background: var(--side);
    }
  }

  a[aria-current] {
    background: var(--chosen);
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
    font-weight: 600;
    line-height: 1.25rem;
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
    font-size: 0.84375rem;
    line-height: 1.125rem;
  }

  .about {
    display: flex;
    align-items: center;
    gap: 0.375rem;
    margin-top: 0.125rem;
    color: var(--muted);
    font-size: 0.75rem;
    font-weight: 500;
    line-height: 1.125rem;
    white-space: nowrap;

    :global(.star) {
      color: var(--accent);
    }
  }

  .tags {
    max-width: 40%;
    margin-left: -0.125rem;
  }

  .dot {
    position: absolute;
    top: 1.125rem;
    left: 0.7rem;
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
      margin-right: 4.75rem;
    }

    > :global(.thumbnail) {
      position: absolute;
      inset: 0.8125rem 1rem auto auto;
      width: 4rem;
      height: 4rem;
    }

    .about {
      align-self: end;
    }
  }

  .headlines {
    height: calc(var(--target) + 1px);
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
      font-size: 0.875rem;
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
      text-align: right;
    }

    .dot {
      top: calc(50% - 0.25rem);
    }
  }

  .cards {
    height: 13.875rem;
    border: 0;
    border-radius: 12px;

    a {
      grid-template-rows: 8.75rem auto 1fr;
      height: 100%;
      padding: 0.375rem;
      border-radius: inherit;
    }

    /* The excerpt stands in for a picture that is absent, or has not come. */
    .excerpt,
    a > :global(.thumbnail) {
      grid-area: 1 / 1;
      border-radius: var(--radius);
    }

    .excerpt {
      padding: 0.875rem 0.75rem;
      background: var(--sunken);
      --lines: 6;
    }

    .headline {
      margin-top: 0.375rem;
      font-size: 0.875rem;
      line-height: 1.125rem;
    }

    .headline,
    .about {
      padding-inline: 0.125rem;
    }

    .about {
      grid-row: 3;
      align-self: start;
      margin: 0;
    }

    a:not(.read) .about {
      padding-left: 1rem;
    }

    .dot {
      inset: 0.3125rem auto auto 0.125rem;
      grid-area: 3 / 1;
    }
  }
</style>
