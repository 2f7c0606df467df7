<script lang="ts">
  import Bookmark from '@lucide/icons/icons/bookmark'
  import Check from '@lucide/icons/icons/check'
  import Star from '@lucide/icons/icons/star'
  import X from '@lucide/icons/icons/x'
  import { setAll, type BulkMark } from '../../app/reading/bulk.ts'
  import { t } from '../../app/text/messages.ts'
  import { useApp } from '../context.ts'
  import IconButton from '../controls/IconButton.svelte'
  import Menu from '../controls/Menu.svelte'

  const app = useApp()
  const { selection, list } = app

  async function set(mark: BulkMark, value: boolean): Promise<void> {
    await setAll(app, [...selection.ids], mark, value)
    selection.clear()
  }

  async function selectAll(): Promise<void> {
    const { start } = list
    const wanted = (): boolean => selection.active && start === list.start
    while (wanted() && (await list.extend()));
    if (wanted()) selection.add(list.ids)
  }

  const hidden = $derived(list.view?.kind === 'hidden')
</script>

<div role="group" aria-label={t('rows.selection')}>
  <IconButton icon={X} label={t('rows.done')} shortcut="Esc" onclick={() => selection.clear()} />
  <span class="clip spring" role="status">{t('rows.count', { count: selection.ids.size })}</span>
  <IconButton
    icon={Check}
    label={t('rows.markRead')}
    shortcut="m"
    onclick={() => app.try(set('read', true))}
  />
  <IconButton
    icon={Bookmark}
    label={t('rows.addLater')}
    shortcut="l"
    onclick={() => app.try(set('later', true))}
  />
  <IconButton icon={Star} label={t('rows.star')} shortcut="s" onclick={() => app.try(set('starred', true))} />
  <Menu
    label={t('rows.more')}
    items={[
      { label: t('rows.selectAll'), run: selectAll },
      { label: t('reader.markUnread'), apart: true, run: () => set('read', false) },
      { label: t('list.unstar'), run: () => set('starred', false) },
      { label: t('rows.notLater'), run: () => set('later', false) },
      { label: t(hidden ? 'reader.unhide' : 'reader.hide'), run: () => set('hidden', !hidden) },
    ]}
  />
</div>

<style>
  div {
    display: flex;
    flex: 1;
    align-items: center;
    min-width: 0;
    margin-inline-start: -0.25rem;
    border-radius: var(--radius);
    background: var(--chosen);
    font-size: 0.875rem;
    font-weight: 600;
  }
</style>
