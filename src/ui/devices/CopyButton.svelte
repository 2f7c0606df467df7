<script lang="ts">
  import { t } from '../../app/text/messages.ts'
  import { useApp } from '../context.ts'

  const { text }: { text: string } = $props()
  const { notices } = useApp()

  async function copy(): Promise<void> {
    // A page on plain http has no clipboard, and a browser may refuse it anywhere.
    const copied = await navigator.clipboard?.writeText(text).then(
      () => true,
      () => false,
    )
    notices.show({ topic: 'copy', text: t(copied ? 'devices.copied' : 'devices.notCopied') })
  }
</script>

<button type="button" class="button" onclick={copy}>{t('devices.copy')}</button>
