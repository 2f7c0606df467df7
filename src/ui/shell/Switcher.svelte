<script lang="ts">
  import Search from '@lucide/icons/icons/search'
  import { tick } from 'svelte'
  import { closest } from '../../app/shell/ranking.ts'
  import { viewHref } from '../../app/shell/routes.ts'
  import { formatNumber } from '../../app/text/format.ts'
  import { t } from '../../app/text/messages.ts'
  import { useApp } from '../context.ts'
  import Icon from '../controls/Icon.svelte'
  import Modal from '../controls/Modal.svelte'
  import FeedIcon from '../feeds/FeedIcon.svelte'
  import { destinationsOf, type Destination } from './destinations.ts'

  const MOST_SHOWN = 50

  const app = useApp()
  const id = $props.id()
  const all = $derived(destinationsOf(app))
  let text = $state('')
  let active = $state(0)
  const query = $derived(text.trim())
  const searching: Destination = $derived({
    label: t('switcher.searchFor', { text: query }),
    icon: Search,
    run: () => app.router.go(viewHref({ kind: 'search', query })),
  })
  const shown = $derived([...closest(all, query).slice(0, MOST_SHOWN), ...(query ? [searching] : [])])

  async function choose({ run }: Destination): Promise<void> {
    app.dialog = undefined
    // A command may move the focus, which the dialog holds until it has gone.
    await tick()
    await run()
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.isComposing || !['ArrowDown', 'ArrowUp', 'Enter'].includes(event.key)) return
    event.preventDefault()
    if (event.key === 'Enter') app.try(choose(shown[active]!))
    else active = (active + (event.key === 'ArrowDown' ? 1 : -1) + shown.length) % shown.length
  }

  $effect(() => document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: 'nearest' }))
</script>

<Modal title={t('switcher.title')} onclose={() => (app.dialog = undefined)}>
  <input
    type="text"
    role="combobox"
    aria-label={t('switcher.field')}
    placeholder={t('switcher.field')}
    aria-expanded="true"
    aria-controls={id}
    aria-activedescendant="{id}-{active}"
    autocomplete="off"
    autocapitalize="off"
    spellcheck="false"
    enterkeyhint="go"
    bind:value={text}
    oninput={() => (active = 0)}
    {onkeydown}
  />
  <div {id} class="scrolls" role="listbox" aria-label={t('switcher.results')}>
    {#each shown as entry, i (entry)}
      <button
        type="button"
        role="option"
        id="{id}-{i}"
        tabindex="-1"
        aria-selected={i === active}
        onclick={() => app.try(choose(entry))}
      >
        {#if entry.feed}<FeedIcon feed={entry.feed} />{:else}<Icon
            icon={entry.icon!}
            size={18}
            strokeWidth={1.8}
            class="muted"
          />{/if}
        <bdi class="clip">{entry.label}</bdi>
        <span class="hint clip spring">{entry.detail}</span>
        {#if entry.unread}<span class="hint">{formatNumber(entry.unread)}</span>{/if}
        {#if entry.keys}<kbd class="hint">{entry.keys}</kbd>{/if}
      </button>
    {/each}
  </div>
</Modal>

<style>
  input {
    width: 100%;
  }

  .scrolls {
    max-height: min(24rem, 50dvh);
    margin-block: 0.5rem -0.5rem;
  }

  button {
    display: flex;
    align-items: center;
    gap: 0.625rem;
    width: 100%;
    min-height: var(--target);
    padding-inline: 0.625rem;
    border-radius: var(--radius);
    font-size: 0.875rem;
    text-align: start;

    &:hover {
      background: var(--hover);
    }

    &[aria-selected='true'] {
      background: var(--chosen);
    }
  }

  kbd {
    flex: none;
    font-family: var(--font-mono);

    @media (hover: none) {
      display: none;
    }
  }
</style>
