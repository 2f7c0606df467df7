<script lang="ts">
  import { deleteTag, renameTag } from '../../app/keeping/tagging.ts'
  import { tagHref } from '../../app/keeping/tags.ts'
  import { useApp } from '../context.ts'
  import FormDialog from '../controls/FormDialog.svelte'
  import { t } from '../../app/text/messages.ts'

  const app = useApp()
  const tag = app.dialog?.name === 'edit-tag' ? app.dialog.tag : ''
  const go = app.router.fromHere()
  let name = $state(tag)

  async function save(): Promise<void> {
    go(tagHref(await renameTag(app, tag, name)), { replace: true })
  }

  async function remove(): Promise<void> {
    await deleteTag(app, tag)
    go('#/all', { replace: true })
  }
</script>

<FormDialog title={t('tags.edit')} action={t('tags.rename')} {save} onclose={() => (app.dialog = undefined)}>
  <label class="field">
    <span>{t('tags.name')}</span>
    <input type="text" dir="auto" autocomplete="off" required bind:value={name} />
  </label>
  <div class="line">
    <p class="hint">{t('tags.deleteHint')}</p>
    <button type="button" class="button danger" onclick={() => app.try(remove())}>{t('tags.delete')}</button>
  </div>
</FormDialog>
