<script lang="ts">
  import { allFolders } from '../../app/catalog/tree.ts'
  import { useApp } from '../context.ts'
  import { t } from '../../app/text/messages.ts'

  let { folder = $bindable(), label = t('feeds.folder') }: { folder: string[]; label?: string } = $props()
  const { catalog } = useApp()
  const id = $props.id()
</script>

<div class="field">
  <label for={id}>{label}</label>
  <select {id} bind:value={() => JSON.stringify(folder), (key) => (folder = JSON.parse(key))}>
    <option value="[]">{t('feeds.noFolder')}</option>
    {#each allFolders(catalog.tree) as { key, path } (key)}<option value={key}>
        {path.join(' › ')}
      </option>{/each}
  </select>
</div>
