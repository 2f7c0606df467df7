<script lang="ts">
  import { viewHref } from '../../app/shell/routes.ts'
  import { useApp } from '../context.ts'
  import FormDialog from '../controls/FormDialog.svelte'
  import { renameFolder } from '../../app/subscriptions/subscriptions.ts'
  import { t } from '../../app/text/messages.ts'

  const app = useApp()
  const open = app.list.view?.kind === 'folder' ? app.list.view.path : []
  const path = (app.dialog?.name === 'rename' && app.dialog.path) || open
  const go = app.router.fromHere()
  let name = $state(path.at(-1) ?? '')

  async function save(): Promise<void> {
    await renameFolder(app, path, name.trim())
    if (!path.every((part, i) => open[i] === part)) return
    go(viewHref({ kind: 'folder', path: open.with(path.length - 1, name.trim()) }), { replace: true })
  }
</script>

<FormDialog
  title={t('feeds.renameFolder')}
  action={t('feeds.rename')}
  {save}
  onclose={() => (app.dialog = undefined)}
>
  <label class="field">
    <span>{t('feeds.name')}</span><input type="text" required pattern=".*\S.*" bind:value={name} />
  </label>
</FormDialog>
