<script lang="ts">
  import { viewHref } from '../../app/routes.ts'
  import { useApp } from '../context.ts'
  import FormDialog from '../controls/FormDialog.svelte'

  const app = useApp()
  const path = app.list.view?.kind === 'folder' ? app.list.view.path : []
  let name = $state(path.at(-1) ?? '')

  async function save(): Promise<void> {
    await app.worker.call('library/renameFolder', { path, name: name.trim() })
    app.router.go(viewHref({ kind: 'folder', path: path.with(-1, name.trim()) }), { replace: true })
  }
</script>

<FormDialog title="Rename folder" action="Rename" {save} onclose={() => (app.dialog = undefined)}>
  <label class="field">
    <span>Name</span><input type="text" required pattern=".*\S.*" bind:value={name} />
  </label>
</FormDialog>
