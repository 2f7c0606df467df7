<script lang="ts">
  import { onDestroy } from 'svelte'
  import { exportStories, exportStory, idsIn } from '../../app/markdown/export.ts'
  import { t } from '../../app/text/messages.ts'
  import { useApp } from '../context.ts'
  import FormDialog from '../controls/FormDialog.svelte'
  import { datedName, saveFile } from '../controls/save-file.ts'
  import TextChoice, { withText } from './TextChoice.svelte'

  const app = useApp()
  const subject = app.dialog?.name === 'export' ? app.dialog.subject : 0
  const control = new AbortController()
  const listed = typeof subject === 'number' ? Promise.resolve([subject]) : idsIn(app, subject)
  let count: number | undefined = $state()
  let done: number | undefined = $state()

  app.try(listed.then((ids) => (count = ids.length)))
  onDestroy(() => control.abort())

  async function save(): Promise<boolean> {
    if (done !== undefined || count === 0) return false
    done = 0
    const options = {
      withText: withText.value,
      signal: control.signal,
      onProgress: (n: number) => (done = n),
    }
    try {
      if (typeof subject === 'number') {
        const file = await exportStory(app, subject, options)
        saveFile(file.name, file)
      } else saveFile(datedName(subject.kind, 'zip'), await exportStories(app, await listed, options))
      return true
    } finally {
      done = undefined
    }
  }
</script>

<FormDialog
  title={t('markdown.export')}
  action={t('markdown.save')}
  {save}
  onclose={() => (app.dialog = undefined)}
>
  <p role="status">
    {#if typeof subject === 'number'}{t('markdown.oneStory')}
    {:else if count === undefined}{t('markdown.counting')}
    {:else}{t('markdown.stories', { count })}{/if}
  </p>
  <TextChoice />
  {#if done !== undefined}<progress aria-label={t('markdown.export')} max={count} value={done}
    ></progress>{/if}
</FormDialog>
