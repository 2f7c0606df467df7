<script lang="ts">
  import Download from '@lucide/icons/icons/download'
  import ListMusic from '@lucide/icons/icons/list-music'
  import Play from '@lucide/icons/icons/play'
  import { tick } from 'svelte'
  import { downloadsOf } from '../../app/podcasts/downloads.svelte.ts'
  import { queueOf } from '../../app/podcasts/queue.svelte.ts'
  import { removeFromQueue } from '../../app/podcasts/queueing.ts'
  import { t } from '../../app/text/messages.ts'
  import { useApp } from '../context.ts'
  import Empty from '../controls/Empty.svelte'
  import Icon from '../controls/Icon.svelte'
  import LongList from '../controls/LongList.svelte'
  import Page from '../layout/Page.svelte'
  import { listenTo } from './current.svelte.ts'
  import QueueRow from './QueueRow.svelte'

  const app = useApp()
  const [queue, downloads] = [queueOf(app), downloadsOf(app)]
  const rows = $derived(queue.rows ?? [])
  const ids = $derived(rows.map(({ id }) => id))
  let dragged: number | undefined = $state()
  let announced = $state('')

  async function move(id: number, to: number): Promise<void> {
    if (to < 0 || to >= ids.length) return
    await queue.move(id, ids.filter((other) => other !== id)[to - 1] ?? 0)
    announced = t('queue.moved', { place: to + 1, count: ids.length })
  }

  // A row that moves in the page loses the focus, and one that is removed takes it along.
  $effect.pre(() => {
    void ids
    const focused = document.activeElement as HTMLElement | null
    const pane = focused?.closest<HTMLElement>('main .scrolls')
    void tick().then(() => pane && (focused!.isConnected ? focused! : pane).focus({ preventScroll: true }))
  })
</script>

<Page title={t('queue.title')}>
  {#if rows.length > 0}
    <div class="cluster">
      <button
        type="button"
        class="button primary"
        onclick={() =>
          listenTo(app, ids.find((id) => id === app.episode?.id) ?? (queue.nextAfter(0) ?? rows[0]!).id)}
      >
        <Icon icon={Play} size={15} filled />{t('queue.playAll')}
      </button>
      {#if queue.downloading}
        <button
          type="button"
          class="button"
          onclick={({ detail }) => detail < 2 && queue.downloading?.abort()}
        >
          {t('queue.stopDownloads')}
        </button>
      {:else if downloads.possible && rows.some(({ id, media }) => media && !downloads.has(id))}
        <button type="button" class="button" onclick={() => app.try(queue.downloadAll())}>
          <Icon icon={Download} size={15} />{t('queue.downloadAll')}
        </button>
      {/if}
      <span class="spring"></span>
      <button type="button" class="button quiet" onclick={() => app.try(removeFromQueue(app, ids))}>
        {t('queue.clear')}
      </button>
    </div>
    <LongList label={t('queue.title')} items={rows} key={({ id }) => id}>
      {#snippet children(row, index)}
        <QueueRow {row} {index} count={rows.length} bind:dragged move={(id, to) => app.try(move(id, to))} />
      {/snippet}
    </LongList>
  {:else if queue.rows}
    <Empty icon={ListMusic} title={t('queue.empty')} text={t('queue.emptyHint')} />
  {/if}
  <p class="unseen" role="status">{announced}</p>
</Page>

<style>
  .cluster {
    padding-block-end: 1rem;
    border-bottom: 1px solid var(--line);
  }
</style>
