<script lang="ts">
  import { untrack } from 'svelte'
  import { editFeeds } from '../../app/subscriptions/subscriptions.ts'

  import type { Subscription } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import FormDialog from '../controls/FormDialog.svelte'
  import FolderSelect from './FolderSelect.svelte'
  import { t } from '../../app/text/messages.ts'

  const { feeds, onclose }: { feeds: Subscription[]; onclose: () => void } = $props()
  const app = useApp()
  let folder = $state.raw(untrack(() => feeds[0]?.folder ?? []))
  let name = $state('')

  const save = (): Promise<void> =>
    editFeeds(
      app,
      feeds.map(({ id }) => id),
      { folder: name.trim() ? [...folder, name.trim()] : folder, order: undefined },
    )
</script>

<FormDialog title={t('feeds.moveTitle', { count: feeds.length })} action={t('feeds.move')} {save} {onclose}>
  <FolderSelect bind:folder />
  <label class="field">
    <span>{t(folder.length > 0 ? 'feeds.newSubfolder' : 'feeds.newFolder')}</span>
    <input type="text" placeholder={t('feeds.name')} bind:value={name} />
  </label>
</FormDialog>
