<script lang="ts">
  import { askToPersist } from '../../app/platform/persistence.ts'
  import { count, formatList } from '../../app/text/format.ts'
  import { failureOf } from '../../app/platform/worker.ts'
  import type { Names, Restored } from '../../library/backup/restore.ts'
  import { useApp } from '../context.ts'
  import FileButton from '../controls/FileButton.svelte'

  const PROGRESS_MS = 250
  const MOST_NAMED = 5

  const app = useApp()
  const { worker, platform } = app
  let share: number | undefined = $state()
  let status = $state('')
  let problem = $state('')
  let done: (Restored & { file: File }) | undefined = $state.raw()

  async function restore(file: File, revive = false): Promise<void> {
    ;[share, status, problem, done] = [0, 'Restoring…', '', undefined]
    void askToPersist(app)
    const watching = setInterval(async () => {
      const latest = await worker.call('library/restoreProgress').catch(() => share)
      if (share !== undefined) share = latest
    }, PROGRESS_MS)
    try {
      done = {
        ...(await worker.call('library/restore', { file, welcomeUrl: platform.welcomeUrl, revive })),
        file,
      }
      status = `Restored: ${count(done.feeds, 'feed')} and ${count(done.articles, 'article')} added, and marks merged.`
    } catch (thrown) {
      const { kind, message } = failureOf(thrown)
      ;[status, problem] = kind === 'cancelled' ? [message, ''] : ['', message]
    }
    clearInterval(watching)
    share = undefined
  }

  function describe({ feeds, rules, searches }: Names): string {
    const kinds = [
      [feeds, 'feed'],
      [rules, 'rule'],
      [searches, 'saved search'],
    ] as const
    return formatList(
      kinds.flatMap(([names, noun]) => {
        if (names.length <= MOST_NAMED) return names.map((name) => `the ${noun} “${name}”`)
        return count(names.length, noun).replace(/searchs$/, 'searches')
      }),
    )
  }
</script>

<div class="cluster">
  <FileButton label="Restore a backup" disabled={share !== undefined} onfile={(file) => restore(file)} />
  {#if share !== undefined}
    <progress aria-label="Restoring" value={share}></progress>
    <button type="button" class="button quiet" onclick={() => app.try(worker.call('library/cancelRestore'))}>
      Cancel
    </button>
  {/if}
  <span class="hint" role="status">{status}</span>
</div>
{#if problem}<p class="callout danger" role="alert">{problem}</p>{/if}
{#if done?.removed}
  <p class="hint">Removed here, as on the device that made the backup: {describe(done.removed)}.</p>
{/if}
{#if done?.leftOut}
  {@const { file } = done}
  <div class="line">
    <p class="hint">Left out, as removed since the backup was made: {describe(done.leftOut)}.</p>
    <button type="button" class="button" onclick={() => restore(file, true)}>Bring back</button>
  </div>
{/if}
