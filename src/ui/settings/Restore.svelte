<script lang="ts">
  import { cancelRestore, restoreBackup } from '../../app/keeping/backups.ts'
  import { t } from '../../app/text/messages.ts'
  import { formatList } from '../../app/text/format.ts'
  import { failureOf } from '../../app/platform/worker.ts'
  import type { Names, Restored } from '../../sources/backup/choices.ts'
  import { useApp } from '../context.ts'
  import FileButton from '../controls/FileButton.svelte'

  const MOST_NAMED = 5

  const app = useApp()
  let share: number | undefined = $state()
  let status = $state('')
  let problem = $state('')
  let done: (Restored & { file: File }) | undefined = $state.raw()

  async function restore(file: File, revive = false): Promise<void> {
    ;[share, status, problem, done] = [0, t('backups.restoring'), '', undefined]
    try {
      done = { ...(await restoreBackup(app, file, revive, (latest) => (share = latest))), file }
      status = t('backups.restored', { feeds: done.feeds, articles: done.articles })
    } catch (thrown) {
      const { kind, message } = failureOf(thrown)
      ;[status, problem] = kind === 'cancelled' ? [message, ''] : ['', message]
    }
    share = undefined
  }

  function describe({ feeds, rules, searches }: Names): string {
    const kinds = [
      [feeds, 'feed'],
      [rules, 'rule'],
      [searches, 'search'],
    ] as const
    return formatList(
      kinds.flatMap(([names, noun]) => {
        if (names.length <= MOST_NAMED) return names.map((name) => t(`backups.named.${noun}`, { name }))
        return t(`backups.counted.${noun}`, { count: names.length })
      }),
    )
  }
</script>

<div class="cluster">
  <FileButton label={t('backups.restore')} disabled={share !== undefined} onfile={(file) => restore(file)} />
  {#if share !== undefined}
    <progress aria-label={t('backups.progress')} value={share}></progress>
    <button type="button" class="button quiet" onclick={() => app.try(cancelRestore(app))}>
      {t('common.cancel')}
    </button>
  {/if}
  <span class="hint" role="status">{status}</span>
</div>
{#if problem}<p class="callout danger" role="alert">{problem}</p>{/if}
{#if done?.dropped}
  {@const values = Object.values(done.dropped).reduce((sum, each) => sum + each)}
  <p class="hint">{t('backups.dropped', { count: values, fields: formatList(Object.keys(done.dropped)) })}</p>
{/if}
{#if done?.removed}
  <p class="hint">{t('backups.removed', { things: describe(done.removed) })}</p>
{/if}
{#if done?.leftOut}
  {@const { file } = done}
  <div class="line">
    <p class="hint">{t('backups.leftOut', { things: describe(done.leftOut) })}</p>
    <button type="button" class="button" onclick={() => restore(file, true)}>{t('backups.bringBack')}</button>
  </div>
{/if}
