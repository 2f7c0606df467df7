<!-- The directory's feeds for what is typed. Choosing one is the same as typing its address and subscribing. -->
<script lang="ts">
  import { tick } from 'svelte'
  import type { FeedFinder } from '../../app/subscriptions/finder.svelte.ts'
  import { isPhrase, suggestionsFor, type Suggestion } from '../../app/subscriptions/suggestions.ts'
  import { t } from '../../app/text/messages.ts'
  import { useApp } from '../context.ts'

  const { finder, field }: { finder: FeedFinder; field: () => HTMLElement | null } = $props()
  const app = useApp()
  let shown: { text: string; feeds: Suggestion[] } = $state.raw({ text: '', feeds: [] })
  let list: HTMLElement | undefined = $state()
  let loading: Promise<unknown> = Promise.resolve()
  const feeds = $derived(finder.busy || finder.found ? [] : shown.feeds)
  // One word may yet become an address, until it has been tried as one.
  const none = $derived(
    shown.feeds.length === 0 &&
      isPhrase(shown.text) &&
      (shown.text.trim().includes(' ') || !!finder.found?.failed),
  )

  $effect(() => {
    const text = finder.address
    // Without the directory, an address can still be typed.
    loading = suggestionsFor(app, text).then(
      (feeds) => text === finder.address && (shown = { text, feeds }),
      () => {},
    )
  })

  $effect(() => {
    if (shown.text && list) list.scrollTop = 0
  })

  /** Moves the focus to the first suggestion, if there is one. */
  export async function focus(): Promise<boolean> {
    await loading
    await tick()
    const first = list?.querySelector('button')
    first?.focus()
    return !!first
  }

  function choose({ url }: Suggestion): void {
    // The list is about to go, and the focus with it.
    field()?.focus()
    finder.type(url)
    void finder.search()
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return
    event.preventDefault()
    const stops = [field(), ...list!.querySelectorAll('button')]
    stops[stops.indexOf(event.currentTarget) + (event.key === 'ArrowDown' ? 1 : -1)]?.focus()
  }
</script>

<p class={none ? 'hint' : 'unseen'} aria-live="polite">
  {none ? t('suggestions.none') : feeds.length > 0 ? t('suggestions.count', { count: feeds.length }) : ''}
</p>
{#if feeds.length > 0}
  <ul aria-label={t('suggestions.label')} bind:this={list}>
    {#each feeds as feed (feed.url)}
      <li>
        <button type="button" onclick={() => choose(feed)} {onkeydown}>
          <span class="heading">
            <strong lang={feed.language} dir="auto">{feed.title}</strong>
            {#if feed.followed}
              <span class="note followed">{t('suggestions.followed')}</span>
            {:else if feed.needs}
              <span class="note">{t('suggestions.needs', { way: feed.needs })}</span>
            {/if}
          </span>
          <span class="hint" lang={feed.language}><bdi>{feed.description}</bdi></span>
        </button>
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    max-block-size: min(21rem, 42dvh);
    margin: 0;
    padding: 0;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    overflow-y: auto;
    list-style: none;
    overscroll-behavior: contain;
  }

  li + li {
    border-block-start: 1px solid var(--line);
  }

  button {
    display: grid;
    gap: 0.125rem;
    inline-size: 100%;
    padding: 0.6rem 0.75rem;
    border: 0;
    border-radius: var(--radius);
    outline-offset: -2px;
    background: none;
    color: inherit;
    line-height: 1.3;
    text-align: start;
    cursor: pointer;
  }

  button:hover {
    background: var(--hover);
  }

  button:focus {
    background: var(--chosen);
  }

  .heading {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    justify-content: space-between;
    column-gap: 0.75rem;
  }

  strong {
    font-weight: 600;
  }

  .note {
    color: var(--muted);
    font-size: 0.75rem;
  }

  .followed {
    color: var(--accent);
  }
</style>
