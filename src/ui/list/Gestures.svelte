<script lang="ts">
  import RefreshCw from '@lucide/icons/icons/refresh-cw'
  import { refreshByHand } from '../../app/refresh/refreshing.ts'
  import { useApp } from '../context.ts'
  import Icon from '../controls/Icon.svelte'
  import { watchPull } from './pull.ts'
  import { watchSwipes, type SwipeAction } from './swipe.ts'
  import { t } from '../../app/text/messages.ts'

  const app = useApp()
  /** From 0 to 1, at which letting go refreshes. */
  let pulled = $state(0)

  function actionFor(element: HTMLElement, side: 'start' | 'end'): SwipeAction {
    const row = app.list.rows.get(Number(element.dataset.id))
    const flag = side === 'start' ? 'read' : 'starred'
    const label = t(
      flag === 'read'
        ? row?.read
          ? 'list.swipeUnread'
          : 'list.swipeRead'
        : row?.starred
          ? 'list.unstar'
          : 'list.star',
    )
    return { label, run: () => app.try(app.marking.toggle(row?.id, flag)) }
  }

  function attach({ parentElement: pane }: HTMLElement): () => void {
    const done = new AbortController()
    watchSwipes(pane!, actionFor, done.signal)
    watchPull(
      pane!,
      { onMove: (share) => (pulled = share), onRelease: () => app.try(refreshByHand(app)) },
      done.signal,
    )
    return () => done.abort()
  }
</script>

<div class="pull" class:armed={pulled >= 1} hidden={pulled === 0} style:--pulled={pulled} {@attach attach}>
  <Icon icon={RefreshCw} size={18} />
</div>

<style>
  .pull:not([hidden]) {
    position: absolute;
    top: calc(var(--pulled) * 1.5rem);
    inset-inline-start: calc(50% - 1.25rem);
    display: grid;
    place-items: center;
    width: 2.5rem;
    height: 2.5rem;
    border-radius: 50%;
    background: var(--raised);
    color: var(--muted);
    box-shadow: var(--shadow);
    opacity: var(--pulled);
    rotate: calc(var(--pulled) * 270deg);

    &.armed {
      background: var(--accent);
      color: var(--on-accent);
    }
  }

  :global([data-swipe]::before) {
    position: absolute;
    inset: 0;
    align-content: center;
    padding-inline: 1.25rem;
    background: var(--sunken);
    color: var(--muted);
    font-weight: 600;
    content: attr(data-swipe);
  }

  :global([data-swipe][data-side='end']::before) {
    text-align: end;
  }

  :global([data-swipe][data-armed]::before) {
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
