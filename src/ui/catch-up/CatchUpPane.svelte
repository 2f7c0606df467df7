<script lang="ts">
  import CheckCheck from '@lucide/icons/icons/check-check'
  import CircleAlert from '@lucide/icons/icons/circle-exclamation-point'
  import { onMount, tick, untrack } from 'svelte'
  import { CatchUp, type Part } from '../../app/catch-up/catch-up.svelte.ts'
  import { throttle } from '../../app/platform/throttle.ts'
  import { t } from '../../app/text/messages.ts'
  import { useApp } from '../context.ts'
  import Empty from '../controls/Empty.svelte'
  import Message from '../controls/Message.svelte'
  import ListStatus from '../feeds/ListStatus.svelte'
  import FeedsButton from '../layout/FeedsButton.svelte'
  import { layout, panes } from '../layout/layout.ts'
  import Splitter from '../layout/Splitter.svelte'
  import FeedActions from '../sidebar/FeedActions.svelte'
  import Sections from './Sections.svelte'

  const UPDATE_MS = 200

  const app = useApp()
  const { story, navigation, catalog } = app
  const catchUp = new CatchUp(app)
  const whole = $derived(layout.panes === 1 || story.id === undefined)
  const update = throttle(() => catchUp.update().catch(app.notices.report), UPDATE_MS)
  let scroller: HTMLElement
  let opened = false

  const find = (selector: string): HTMLElement | null => scroller.querySelector(selector)
  const openerOf = (part?: Part): HTMLElement | null => find(`[data-lead="${part?.ids[0]}"] .opener`)
  const partOf = (id = 0): Part | undefined => catchUp.shown.find(({ ids }) => ids.includes(id))

  /** The focus goes on to the part that takes the place of those cleared, so that one key clears each in turn. */
  async function clear(parts: Part[]): Promise<void> {
    const at = catchUp.shown.indexOf(parts[0]!)
    const held = parts.some(({ ids }) => ids.includes(story.id ?? 0))
    await catchUp.clear(parts)
    if (held) navigation.close()
    await tick()
    ;(openerOf(catchUp.shown[at] ?? catchUp.shown.at(-1)) ?? scroller).focus({ preventScroll: true })
  }

  /** The part that has the focus, or the open story's, or else the first in sight. */
  function currentPart(): Part | undefined {
    const focused = document.activeElement?.closest<HTMLElement>('[data-lead]')?.dataset.lead
    const { top } = scroller.getBoundingClientRect()
    return (
      partOf(Number(focused)) ??
      partOf(story.id) ??
      catchUp.shown.find((part) => openerOf(part)!.getBoundingClientRect().bottom > top)
    )
  }

  onMount(() => {
    navigation.sequence = {
      href: catchUp.href,
      get ids() {
        return catchUp.ids
      },
      isUnread: (id) => catchUp.isUnread(id),
      async clearCurrent() {
        const part = currentPart()
        if (part) await clear([part])
      },
    }
    app.try(catchUp.load())
    return () => (navigation.sequence = undefined)
  })

  $effect(() => {
    void catalog.counts
    untrack(() => catchUp.parts && update())
  })

  $effect(() => {
    const { parts, ids } = catchUp
    if (parts) untrack(() => app.try(catchUp.rows.want(ids)))
  })

  // With nothing on the screen to disturb, arrivals are shown without asking.
  $effect(() => {
    if (catchUp.arrived > 0 && catchUp.total === 0 && !app.refresher.busy) app.try(catchUp.load())
  })

  // The focus follows the open story, and returns to it when it is closed.
  $effect(() => {
    const [open, id] = [story.id !== undefined, story.last]
    const frame = requestAnimationFrame(() => {
      const link = find(`[data-story="${id}"] a`) ?? openerOf(partOf(id))
      const focused = document.activeElement
      if (!opened && !open) return
      opened = open
      link?.scrollIntoView({ block: 'nearest' })
      if (focused === document.body || (open && scroller.contains(focused)))
        link?.focus({ preventScroll: true })
    })
    return () => cancelAnimationFrame(frame)
  })
</script>

<section
  aria-label={t('catchUp.title')}
  class:whole
  style:width={whole ? undefined : `${panes.headlines.width}px`}
>
  <header>
    <div class="bar">
      {#if layout.panes < 3}<FeedsButton />{/if}
      <div class="titles">
        <h1>{t('catchUp.title')}</h1>
        {#if catchUp.total > 0}<p class="hint clip">
            {t('catchUp.left', { left: catchUp.left, total: catchUp.total })}
          </p>{/if}
      </div>
      {#if layout.panes > 1 && whole && catalog.settings.shortcuts && catchUp.total > 0}<p class="hint keys">
          <Message key="catchUp.keyHint" />
        </p>{/if}
      {#if layout.panes < 3}<FeedActions />{/if}
    </div>
    <div class="progress" style:width="{catchUp.total && 100 - (100 * catchUp.left) / catchUp.total}%"></div>
  </header>
  <div class="scrolls" tabindex="-1" aria-busy={!catchUp.parts && !catchUp.error} bind:this={scroller}>
    <div class="column">
      {#if catchUp.error}
        <Empty icon={CircleAlert} title={t('catchUp.failed')} text={catchUp.error}>
          <button type="button" class="button" onclick={() => app.try(catchUp.load())}>
            {t('shell.tryAgain')}
          </button>
        </Empty>
      {:else if !catchUp.parts}
        <p class="hint waiting" role="status">{t('catchUp.sorting')}</p>
      {:else if catchUp.shown.length === 0}
        <Empty icon={CheckCheck} title={t('empty.caughtUp')} text={t('empty.caughtUpHint')}>
          <a class="button" href="#/all">{t('empty.browse')}</a>
          <a class="button" href="#/discover">{t('sidebar.discover')}</a>
        </Empty>
      {:else}
        <Sections {catchUp} onclear={(parts) => app.try(clear(parts))} />
      {/if}
    </div>
  </div>
  {#if catchUp.arrived > 0}
    <button
      type="button"
      class="button quiet arrived"
      onclick={() => app.try(catchUp.load().then(() => scroller.scrollTo(0, 0)))}
    >
      {t('catchUp.arrived', { count: catchUp.arrived })}
    </button>
  {/if}
  <ListStatus />
  {#if !whole}<Splitter label={t('list.width')} pane={panes.headlines} />{/if}
</section>

<style>
  section {
    position: relative;
    display: flex;
    flex-direction: column;
    min-width: 0;

    &:not(.whole) {
      border-inline-end: 1px solid var(--line);
    }
  }

  header {
    position: relative;
    border-bottom: 1px solid var(--line);
  }

  .titles {
    flex: 1;
    min-width: 0;
    padding-inline-start: 0.5rem;
    line-height: 1.25;

    .hint {
      font-size: 0.75rem;
    }
  }

  h1 {
    font-size: 1.0625rem;
    font-weight: 650;
    letter-spacing: -0.01em;
  }

  .progress {
    position: absolute;
    bottom: -1px;
    height: 2px;
    background: var(--accent);
    transition: width 200ms;
  }

  .scrolls {
    flex: 1;
    outline: none;
  }

  .column {
    max-width: 48rem;
    margin-inline: auto;
    padding-block-end: 3rem;
    padding-inline: 1rem;
  }

  .keys {
    padding-inline: 0.5rem;

    :global(kbd) {
      padding-inline: 0.3rem;
      border-radius: 4px;
      background: var(--sunken);
      color: var(--text);
      font-family: var(--font-mono);
    }
  }

  .waiting {
    padding-block: 2rem;
    text-align: center;
  }

  @media (hover: none) {
    .keys {
      display: none;
    }
  }

  .arrived {
    border-top: 1px solid var(--line);
    border-radius: 0;
  }
</style>
