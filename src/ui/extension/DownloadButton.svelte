<script lang="ts">
  import Download from '@lucide/svelte/icons/download'

  const { primary, forChromium }: { primary: boolean; forChromium: boolean } = $props()
  const KEEP_MS = 60_000
  let trouble = $state('')

  async function download(): Promise<void> {
    trouble = ''
    try {
      const { extensionZip } = await import('../../app/extension-zip.ts')
      const href = URL.createObjectURL(await extensionZip(location.href, forChromium))
      Object.assign(document.createElement('a'), { href, download: 'tidings-extension.zip' }).click()
      setTimeout(() => URL.revokeObjectURL(href), KEEP_MS)
    } catch (thrown) {
      trouble = (thrown as Error).message
    }
  }
</script>

<div class="cluster">
  <button class="button" class:primary onclick={download}>
    <Download size={16} />Download the extension
  </button>
</div>
{#if trouble}
  <p class="danger" role="alert">{trouble} Check your connection and try again.</p>
{/if}
