<script lang="ts">
  import { t } from '../../app/text/messages.ts'
  import FileButton from '../controls/FileButton.svelte'
  import EntryForm from './EntryForm.svelte'
  import Scanner from './Scanner.svelte'

  /** In bytes. A code is far shorter, so a wrong file need not be read whole. */
  const LONGEST_FILE = 10_000

  const { ondone }: { ondone?: () => void } = $props()
  let code = $state('')
  let scanning = $state(false)
  let form: EntryForm

  function take(text: string): Promise<void> {
    scanning = false
    code = text.trim()
    return form.submit()
  }
</script>

<EntryForm action={t('devices.join')} entry={() => ({ code })} {ondone} bind:this={form}>
  <label class="field">
    <span>{t('devices.code')}</span>
    <!-- A browser would keep an autocompleted field in its history, and may send a checked one away. -->
    <input
      type="text"
      dir="ltr"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      required
      bind:value={code}
    />
  </label>
  {#if scanning}<Scanner onread={take} />{/if}
  {#snippet buttons()}
    {#if navigator.mediaDevices}
      <button type="button" class="button" onclick={() => (scanning = !scanning)}>
        {t(scanning ? 'devices.stopScan' : 'devices.scan')}
      </button>
    {/if}
    <FileButton
      label={t('devices.openCode')}
      quiet
      onfile={(file) => file.slice(0, LONGEST_FILE).text().then(take)}
    />
  {/snippet}
</EntryForm>
