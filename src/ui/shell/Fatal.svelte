<script lang="ts">
  import CircleAlert from '@lucide/icons/icons/circle-exclamation-point'
  import type { Failure } from '../../library/index.ts'
  import Empty from '../controls/Empty.svelte'
  import { t } from '../../app/text/messages.ts'

  const { failure }: { failure: Failure } = $props()

  const NEXT_STEPS: Record<string, string> = {
    'no-storage': t('shell.noStorage'),
    'newer-format': t('shell.newerFormat'),
    'storage-full': t('shell.storageFull'),
  }
</script>

<main>
  <h1 class="unseen">Tidings</h1>
  <div role="alert">
    <Empty
      icon={CircleAlert}
      title={t('shell.fatal')}
      text="{failure.message} {NEXT_STEPS[failure.kind] ?? ''}"
    >
      <button type="button" class="button primary" onclick={() => location.reload()}>
        {t('shell.tryAgain')}
      </button>
    </Empty>
  </div>
</main>
