<script lang="ts">
  import { untrack } from 'svelte'
  import { editFeeds } from '../../app/subscriptions/subscriptions.ts'
  import { count } from '../../app/text/format.ts'
  import type { Subscription } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import FormDialog from '../controls/FormDialog.svelte'
  import FolderSelect from './FolderSelect.svelte'

  const { feeds, onclose }: { feeds: Subscription[]; onclose: () => void } = $props()
  const app = useApp()
  let folder = $state.raw(untrack(() => feeds[0]?.folder ?? []))
  let name = $state('')

  const save = (): Promise<void> =>
    editFeeds(
      app,
      feeds.map(({ id }) => id),
      { folder: name.trim() ? [...folder, name.trim()] : folder },
    )
</script>

<FormDialog title="Move {count(feeds.length, 'feed')}" action="Move" {save} {onclose}>
  <FolderSelect bind:folder />
  <label class="field">
    <span>{folder.length > 0 ? 'Or a new one inside it' : 'Or a new one'}</span>
    <input type="text" placeholder="Name" bind:value={name} />
  </label>
</FormDialog>
