<script lang="ts">
  import { USERSCRIPT_FILE } from '../../app/platform/served-userscript.ts'
  import DownloadButton from './DownloadButton.svelte'
  import { t } from '../../app/text/messages.ts'

  const { served, primary }: { served?: boolean; primary?: boolean } = $props()
</script>

<!-- The buttons appear together, so that none moves while it is being tapped. -->
{#if served !== undefined}
  <div class="cluster">
    {#if served}<a class="button" class:primary href={USERSCRIPT_FILE} target="_blank">
        {t('extension.install')}
      </a>{/if}
    <DownloadButton what="userscript" primary={primary && !served} />
  </div>
{/if}
