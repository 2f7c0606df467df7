<script lang="ts">
  import CircleAlert from '@lucide/icons/icons/circle-exclamation-point'
  import type { Failure } from '../../library/index.ts'
  import Empty from '../controls/Empty.svelte'

  const { failure }: { failure: Failure } = $props()

  const NEXT_STEPS: Record<string, string> = {
    'no-storage':
      'Tidings keeps your library there. Allow this site to store data, or leave private browsing.',
    'newer-format': 'Go online, close every Tidings tab and open it again to get the newer version.',
    'storage-full': 'Free some space on this device.',
  }
</script>

<main>
  <h1 class="unseen">Tidings</h1>
  <div role="alert">
    <Empty
      icon={CircleAlert}
      title="Tidings cannot open your library"
      text="{failure.message} {NEXT_STEPS[failure.kind] ?? ''}"
    >
      <button type="button" class="button primary" onclick={() => location.reload()}>Try again</button>
    </Empty>
  </div>
</main>
