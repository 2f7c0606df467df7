<script lang="ts">
  import ArrowDown from '@lucide/icons/icons/arrow-down'
  import ArrowUp from '@lucide/icons/icons/arrow-up'
  import Pause from '@lucide/icons/icons/pause'
  import Play from '@lucide/icons/icons/play'
  import X from '@lucide/icons/icons/x'
  import { downloadsOf } from '../../app/podcasts/downloads.svelte.ts'
  import { queueOf } from '../../app/podcasts/queue.svelte.ts'
  import { removeFromQueue } from '../../app/podcasts/queueing.ts'
  import { headlineOf } from '../../app/reading/titles.ts'
  import { viewHref } from '../../app/shell/routes.ts'
  import { t } from '../../app/text/messages.ts'
  import type { ListRow } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import IconButton from '../controls/IconButton.svelte'
  import { current, listenTo } from './current.svelte.ts'
  import ListeningState from './ListeningState.svelte'

  interface Props {
    row: ListRow
    index: number
    count: number
    /** The article that is being dragged. */
    dragged?: number
    move: (id: number, to: number) => void
  }

  let { row, index, count, dragged = $bindable(), move }: Props = $props()
  const app = useApp()
  const [queue, downloads] = [queueOf(app), downloadsOf(app)]
  const title = $props.id()
  const held = $derived([current.playback, current.speech].find((each) => each?.id === row.id))
  const playing = $derived(held && !held.paused)
  const underWay = $derived([...downloads.underWay.values()].find(({ id }) => id === row.id))
  const about = { 'aria-describedby': title, size: 17 }
</script>

<div
  role="listitem"
  aria-current={held ? 'true' : undefined}
  class:dragged={dragged === row.id}
  draggable="true"
  ondragstart={() => (dragged = row.id)}
  ondragend={() => (dragged = undefined)}
  ondragover={(event) => dragged && event.preventDefault()}
  ondrop={(event) => dragged && (event.preventDefault(), move(dragged, index))}
>
  <IconButton
    {...about}
    icon={playing ? Pause : Play}
    filled
    label={t(playing ? 'player.pause' : 'player.play')}
    onclick={() => (playing ? held!.pause() : listenTo(app, row.id))}
  />
  <div class="words">
    <a
      id={title}
      href={viewHref({ kind: 'feed', id: row.feed }, row.id)}
      dir="auto"
      lang={row.language}
      draggable="false"
    >
      {headlineOf(row, 200).headline}
    </a>
    <p class="cluster hint">
      <bdi class="clip">{row.feedTitle}</bdi>
      {#if row.media}<ListeningState {row} inQueue />{:else}<span>{t('queue.aloud')}</span>{/if}
      {#if underWay}<progress aria-label={t('player.download')} value={underWay.share ?? 0}></progress>{/if}
    </p>
    {#if queue.failures[row.id] && !downloads.has(row.id)}
      <p class="hint danger" role="alert">
        {t('player.downloadFailed', { reason: queue.failures[row.id]! })}
      </p>
    {/if}
  </div>
  <IconButton
    {...about}
    icon={ArrowUp}
    label={t('queue.moveUp')}
    aria-disabled={index === 0}
    onclick={() => move(row.id, index - 1)}
  />
  <IconButton
    {...about}
    icon={ArrowDown}
    label={t('queue.moveDown')}
    aria-disabled={index === count - 1}
    onclick={() => move(row.id, index + 1)}
  />
  <IconButton
    {...about}
    icon={X}
    label={t('queue.remove')}
    onclick={() => app.try(removeFromQueue(app, [row.id]))}
  />
</div>

<style>
  [role='listitem'] {
    display: flex;
    align-items: center;
    padding-block: 0.625rem;
    border-bottom: 1px solid var(--line);

    > :global(:first-child) {
      color: var(--accent);
    }

    > :global([aria-disabled='true']) {
      opacity: 0.35;
    }
  }

  [aria-current] {
    background: var(--chosen);
  }

  .dragged {
    opacity: 0.5;
  }

  .words {
    flex: 1;
    min-width: 0;
    margin-inline: 0.375rem;
    overflow-wrap: anywhere;
  }

  a {
    display: inline-block;
    min-height: 1.5rem;
    color: inherit;
    font-weight: 600;
    text-decoration: none;
  }

  a:hover {
    text-decoration: underline;
  }

  .cluster {
    row-gap: 0.125rem;
  }
</style>
