<script lang="ts">
  import Headphones from '@lucide/svelte/icons/headphones'
  import Star from '@lucide/svelte/icons/star'
  import { formatAge } from '../../app/format.ts'
  import { headlineOf } from '../../app/reading/titles.ts'
  import { viewHref } from '../../app/routes.ts'
  import { useApp } from '../context.ts'
  import { now } from '../shell/clock.ts'
  import Highlighted from './Highlighted.svelte'

  const { id, index, tabbable }: { id: number; index: number; tabbable: boolean } = $props()
  const app = useApp()
  const { list, story } = app
  const row = $derived(list.rows.get(id))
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
  class:waiting={!row}
>
  {#if row}
    {@const { headline, rest } = headlineOf(row)}
    <a
      href={viewHref(list.view, id)}
      class:read={row.read}
      aria-current={chosen ? 'true' : undefined}
      tabindex={tabbable ? 0 : -1}
      data-part={tabbable ? 'list' : undefined}
      draggable="false"
      {onclick}
      {@attach follow}
    >
      <span class="headline" dir="auto" title={headline}><Highlighted text={headline} /></span>
      {#if rest}<span class="excerpt" dir="auto"><Highlighted text={rest} /></span>{/if}
      <span class="about">
        <span class="clip spring">
          <bdi>{row.feedTitle}</bdi>{#each row.alsoIn as name, i (i)}, <bdi>{name}</bdi>{/each}
        </span>
        {#if row.media}<Headphones size={13} role="img" aria-label="Episode" />{/if}
        {#if row.starred}<Star
            size={13}
            class="star"
            fill="currentColor"
            role="img"
            aria-label="Starred"
          />{/if}
        <time datetime={new Date(row.time).toISOString()}>{formatAge(row.time, now())}</time>
      </span>
      {#if !row.read}<span class="dot" role="img" aria-label="Unread"></span>{/if}
    </a>
  {/if}
</div>

<style>
  [role='listitem'] {
    position: relative;
    border-bottom: 1px solid var(--line);
    /* Sideways is for swiping. */
    touch-action: pan-y pinch-zoom;
    /* The virtual list turns these off until 150 ms after a scroll, which would swallow a click. */
    pointer-events: auto;
  }

  .waiting {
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
  .excerpt {
    display: -webkit-box;
    overflow: hidden;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }

  /* Read and unread share a weight: another would wrap differently, and move the rows below. */
  .headline {
    font-weight: 600;
    line-height: 1.25rem;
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
</style>
