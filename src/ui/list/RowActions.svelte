<!-- The menu of a row, and its buttons under the mouse. One of each serves all the rows of a scrolling list. -->
<script lang="ts">
  import Bookmark from '@lucide/icons/icons/bookmark'
  import Check from '@lucide/icons/icons/check'
  import CircleDot from '@lucide/icons/icons/circle-dot'
  import Ellipsis from '@lucide/icons/icons/ellipsis'
  import Star from '@lucide/icons/icons/star'
  import { onMount, type ComponentProps } from 'svelte'
  import { hasMark, toggleAll, type BulkMark } from '../../app/reading/bulk.ts'
  import { t } from '../../app/text/messages.ts'
  import { useApp } from '../context.ts'
  import IconButton from '../controls/IconButton.svelte'
  import { rowAt, watchMenuRequests } from './menu-requests.ts'
  import RowMenu from './RowMenu.svelte'

  const app = useApp()
  let buttons: HTMLElement
  let hovered: { id: number; element: HTMLElement; top: number; end: number } | undefined = $state.raw()
  let menu: (Omit<ComponentProps<typeof RowMenu>, 'row'> & { id: number }) | undefined = $state.raw()
  const row = $derived(hovered && !app.selection.active ? app.list.rows.get(hovered.id) : undefined)
  const menuRow = $derived(menu && app.list.rows.get(menu.id))

  function follow({ target, pointerType }: PointerEvent, scroller: HTMLElement): void {
    if (pointerType !== 'mouse' || buttons.contains(target as Node)) return
    const element = rowAt(target)
    if (!element) return void (hovered = undefined)
    const [box, around] = [element.getBoundingClientRect(), scroller.getBoundingClientRect()]
    const left = around.left + scroller.clientLeft
    // A tall row has them at its foot, clear of its headline.
    const top = box.bottom - around.top + scroller.scrollTop - Math.min(box.height / 2, 21)
    const end = scroller.matches(':dir(rtl)') ? box.left - left : left + scroller.clientWidth - box.right
    const id = Number(element.dataset.id)
    if (hovered?.id !== id || hovered.top !== top) hovered = { id, element, top, end }
  }

  onMount(() => {
    const scroller = buttons.parentElement!
    const done = new AbortController()
    const { signal } = done
    const hide = (): void => void (hovered = undefined)
    scroller.addEventListener('pointermove', (event) => follow(event, scroller), { signal })
    for (const type of ['pointerleave', 'scroll']) scroller.addEventListener(type, hide, { signal })
    for (const type of ['keydown', 'resize']) addEventListener(type, hide, { signal })
    watchMenuRequests(
      scroller,
      (element, at) => (menu = { id: Number(element.dataset.id), element, at }),
      signal,
    )
    return () => done.abort()
  })

  // Once the rows have moved, another may be where the buttons are.
  $effect(() => {
    void [app.list.ids, app.story.id]
    hovered = undefined
  })

  const toggle = (mark: BulkMark) => () => app.try(toggleAll(app, [row!.id], mark))
</script>

<!-- For a mouse only: keys and screen readers have the same in the menu. -->
<div
  aria-hidden="true"
  data-part="row-actions"
  hidden={!row}
  bind:this={buttons}
  style:top="{hovered?.top}px"
  style:inset-inline-end="{hovered?.end}px"
  onmousedown={(event) => event.preventDefault()}
>
  {#if row}
    {@const small = { size: 16, tabindex: -1 }}
    {@const later = hasMark(row, 'later')}
    <IconButton
      {...small}
      icon={row.read ? CircleDot : Check}
      label={t(row.read ? 'reader.markUnread' : 'reader.markRead')}
      onclick={toggle('read')}
    />
    <IconButton
      {...small}
      icon={Bookmark}
      label={t('common.readLater')}
      aria-pressed={later}
      filled={later}
      onclick={toggle('later')}
    />
    <IconButton
      {...small}
      icon={Star}
      label={t('list.star')}
      aria-pressed={row.starred}
      filled={row.starred}
      onclick={toggle('starred')}
    />
    <IconButton
      {...small}
      icon={Ellipsis}
      label={t('rows.menu')}
      onclick={({ currentTarget }) => (menu = { ...hovered!, at: currentTarget.getBoundingClientRect() })}
    />
  {/if}
</div>
{#key menu}{#if menu && menuRow}<RowMenu element={menu.element} at={menu.at} row={menuRow} />{/if}{/key}

<style>
  div:not([hidden]) {
    position: absolute;
    display: flex;
    margin-inline-end: 0.5rem;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--raised);
    translate: 0 -50%;
    --target: 1.75rem;
  }
</style>
