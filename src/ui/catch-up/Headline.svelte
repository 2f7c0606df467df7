<script lang="ts">
  import Star from '@lucide/icons/icons/star'
  import type { CatchUp } from '../../app/catch-up/catch-up.svelte.ts'
  import { headlineOf } from '../../app/reading/titles.ts'
  import { formatAge } from '../../app/text/format.ts'
  import { t } from '../../app/text/messages.ts'
  import { directionOf } from '../../article/strings/direction.ts'
  import { useApp } from '../context.ts'
  import { now } from '../controls/clock.ts'
  import Icon from '../controls/Icon.svelte'

  const { catchUp, id, named }: { catchUp: CatchUp; id: number; named: boolean } = $props()
  const { story, navigation } = useApp()
  const row = $derived(catchUp.rows.get(id))

  function onclick(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return
    event.preventDefault()
    navigation.choose(id)
  }
</script>

{#if row}
  {@const { headline } = headlineOf(row, 200)}
  <li data-story={id}>
    <a
      href="{catchUp.href}?story={id}"
      class:named
      class:read={!catchUp.isUnread(id)}
      aria-current={story.id === id ? 'true' : undefined}
      {onclick}
    >
      <span class="headline" lang={row.language}>
        <bdi dir={directionOf(headline, row)}>{headline}</bdi>
        {#if catchUp.isUnread(id)}<span class="dot" role="img" aria-label={t('list.unread')}></span>{/if}
      </span>
      <span class="about">
        {#if row.starred}<Icon icon={Star} size={13} filled label={t('list.starred')} />{/if}
        {#if named}<bdi class="clip">{row.feedTitle}</bdi>{/if}
        <time datetime={new Date(row.time).toISOString()}>{formatAge(row.time, now())}</time>
      </span>
    </a>
  </li>
{/if}

<style>
  a {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    align-content: center;
    align-items: baseline;
    column-gap: 0.75rem;
    min-height: var(--target);
    padding-block: 0.375rem;
    padding-inline: 1.75rem 0.75rem;
    border-radius: var(--radius);
    color: inherit;
    line-height: calc(1.25rem + var(--grow));
    text-decoration: none;
    outline-offset: -2px;

    @media (hover: hover) {
      &:hover {
        background: var(--hover);
      }
    }

    &[aria-current] {
      background: var(--chosen);
    }
  }

  .headline {
    position: relative;
    flex: 1 1 12rem;
    min-width: 0;
    font-size: calc(0.875rem + var(--grow));
    overflow-wrap: anywhere;
  }

  /* Where both do not fit, the feed's name goes below. */
  .named .headline {
    flex-basis: 19rem;
  }

  .read {
    color: var(--muted);
  }

  .about {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    max-width: 100%;
    color: var(--muted);
    font-size: calc(0.75rem + var(--grow));
    white-space: nowrap;
  }

  .about bdi {
    max-width: 12rem;
  }

  .dot {
    position: absolute;
    inset-inline-start: -1rem;
    width: 0.375rem;
    height: 0.375rem;
    top: 0.4375rem;
    border-radius: 50%;
    background: var(--accent);
    forced-color-adjust: none;
  }
</style>
