<script lang="ts">
  import { USERSCRIPT_FILE } from '../../app/platform/served-userscript.ts'
  import DownloadButton from './DownloadButton.svelte'

  const { served, primary }: { served?: boolean; primary?: boolean } = $props()
</script>

<!-- Drawn once it is known which buttons there are, so that none moves under a finger. -->
{#if served !== undefined}
  <div class="cluster">
    {#if served}<a class="button" class:primary href={USERSCRIPT_FILE} target="_blank">
        Install the userscript
      </a>{/if}
    <DownloadButton what="userscript" primary={primary && !served} />
  </div>
{/if}
