<script lang="ts">
  import { onMount } from 'svelte'
  import { queueActions } from '../../app/podcasts/queueing.ts'
  import { hasMark, setAll, type BulkMark } from '../../app/reading/bulk.ts'
  import { copyLink } from '../../app/reading/copy-link.ts'
  import { viewHref } from '../../app/shell/routes.ts'
  import { t } from '../../app/text/messages.ts'
  import { cleanLink } from '../../article/strings/clean-link.ts'
  import type { ListRow } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import type { MenuItems } from '../controls/menu.ts'
  import MenuList from '../controls/MenuList.svelte'

  const { row, element, at }: { row: ListRow; element: HTMLElement; at: DOMRect } = $props()
  const app = useApp()
  const { selection, list, marking } = app
  const id = $props.id()
  const url = $derived(row.url && cleanLink(row.url))
  const picked = $derived(selection.ids.has(row.id))
  const several = $derived(picked && selection.ids.size > 1)
  const flip = (mark: BulkMark) => () =>
    setAll(app, several ? [...selection.ids] : [row.id], mark, !hasMark(row, mark))

  const forOne: MenuItems = $derived([
    { label: t('reader.tags'), run: () => (app.dialog = { name: 'tags', id: row.id }) },
    !!url && { label: t('reader.original'), apart: true, run: () => open(url, '_blank', 'noreferrer') },
    !!url && { label: t('reader.copy'), run: () => copyLink(app.notices, url) },
    list.view?.kind !== 'feed' && {
      label: t('rows.goToFeed'),
      run: () => app.router.go(viewHref({ kind: 'feed', id: row.feed })),
    },
    { label: t('reader.markOlder'), apart: true, run: () => marking.markView(row) },
  ])
  const items: MenuItems = $derived([
    { label: t(row.read ? 'reader.markUnread' : 'reader.markRead'), run: flip('read') },
    { label: t(row.starred ? 'list.unstar' : 'list.star'), run: flip('starred') },
    { label: t(hasMark(row, 'later') ? 'rows.notLater' : 'common.readLater'), run: flip('later') },
    ...(several ? [] : forOne),
    ...queueActions(app, row, several ? list.ids.filter((each) => selection.ids.has(each)) : undefined),
    {
      apart: true,
      label: t(row.hidden ? 'reader.unhide' : 'reader.hide'),
      run: several ? flip('hidden') : () => marking.setHidden(row.id, !row.hidden),
    },
    { label: t(picked ? 'rows.deselect' : 'rows.select'), apart: true, run: () => selection.toggle(row.id) },
  ])

  const release = (): void => element.removeAttribute('data-held')

  onMount(() => {
    // Closing the menu gives the focus back to whatever had it.
    element.querySelector('a')?.focus({ preventScroll: true })
    element.setAttribute('data-held', '')
    document.getElementById(id)!.showPopover()
    return release
  })
</script>

<MenuList {id} label={t(several ? 'rows.selection' : 'rows.menu')} {items} {at} onclose={release} />
