<script lang="ts">
  import Rss from '@lucide/icons/icons/rss'
  import type { TableState } from '../../app/shell/router.svelte.ts'
  import { FILTERS } from '../../app/health/health.ts'
  import { linesOf, titleOf } from '../../app/catalog/tree.ts'
  import { formatNumber } from '../../app/text/format.ts'
  import type { Subscription } from '../../library/index.ts'
  import type { Activity } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import Empty from '../controls/Empty.svelte'
  import LongList from '../controls/LongList.svelte'
  import { layout } from '../layout/layout.ts'
  import BulkActions from './BulkActions.svelte'
  import FeedRow from './FeedRow.svelte'
  import { t } from '../../app/text/messages.ts'

  type FilterName = keyof typeof FILTERS

  let { activity, table = $bindable() }: { activity?: Record<number, Activity>; table: TableState } = $props()
  const { catalog } = useApp()
  const filter = $derived(table.filter as FilterName)
  const words = $derived(table.words)
  const picked = $derived(new Set(table.picked))

  const order = $derived(
    linesOf(catalog.tree, () => true).flatMap((line) => ('feed' in line ? line.feed : [])),
  )
  const all = $derived(order.flatMap((id) => catalog.feeds.get(id) ?? []))
  const passing = (name: FilterName): Subscription[] =>
    name === 'quiet' && !activity
      ? []
      : all.filter((feed) => FILTERS[name](feed, activity?.[feed.id], Date.now()))
  const matches = (feed: Subscription): boolean =>
    [titleOf(feed), feed.url, ...feed.folder].join(' ').toLowerCase().includes(words.trim().toLowerCase())
  const feeds = $derived(words.trim() ? passing(filter).filter(matches) : passing(filter))
  /** Only what is listed is acted on. */
  const selected = $derived(feeds.filter(({ id }) => picked.has(id)))

  function pick(ids: number[], on: boolean): void {
    const others = table.picked.filter((id) => !ids.includes(id))
    table.picked = on ? [...others, ...ids] : others
  }
</script>

{#if all.length === 0}
  <Empty icon={Rss} title={t('subscriptions.empty')} text={t('subscriptions.emptyHint')} />
{:else}
  <div class="cluster filters">
    {#each Object.keys(FILTERS) as FilterName[] as name (name)}
      <button
        type="button"
        class="button"
        aria-pressed={filter === name}
        onclick={() => (table.filter = name)}
      >
        {t(`subscriptions.filter.${name}`)} <span class="muted">{formatNumber(passing(name).length)}</span>
      </button>
    {/each}
    <input
      type="text"
      aria-label={t('subscriptions.filter')}
      placeholder={t('subscriptions.filter')}
      bind:value={table.words}
    />
  </div>
  <div>
    <div class="head">
      <label class="icon-button">
        <input
          type="checkbox"
          aria-label={t('subscriptions.selectAll')}
          indeterminate={selected.length > 0 && selected.length < feeds.length}
          bind:checked={
            () => selected.length > 0 && selected.length === feeds.length,
            (on) =>
              pick(
                feeds.map(({ id }) => id),
                on,
              )
          }
        />
      </label>
      <BulkActions feeds={selected} />
    </div>
    <LongList
      label={t('subscriptions.title')}
      items={feeds}
      key={(feed) => feed.id}
      itemSize={layout.panes === 1 ? 77 : 58}
    >
      {#snippet children(feed)}
        <FeedRow
          {feed}
          activity={activity?.[feed.id]}
          bind:picked={() => picked.has(feed.id), (on) => pick([feed.id], on)}
        />
      {/snippet}
    </LongList>
    {#if feeds.length === 0}<p class="hint none">{t('subscriptions.noMatch')}</p>{/if}
  </div>
{/if}

<style>
  .filters {
    gap: 0.5rem 0;
    margin-top: 0.75rem;

    button {
      padding-inline: 0.65rem;
      border-color: transparent;
      border-radius: 2rem;
    }

    [aria-pressed='true'] {
      background: var(--chosen);
      font-weight: 600;
    }

    input {
      flex: 1 1 12rem;
      margin-inline-start: auto;
    }

    @media (max-width: 43.99rem) {
      button {
        flex: auto;
        padding-inline: 0.375rem;
      }
    }

    @media (min-width: 44rem) {
      input {
        max-width: 18rem;
      }
    }
  }

  .head {
    position: sticky;
    top: 0;
    z-index: 1;
    display: flex;
    align-items: center;
    gap: 0.25rem;
    min-height: calc(var(--target) + 0.5rem);
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }

  .none {
    padding: 2.5rem 0;
    text-align: center;
  }
</style>
