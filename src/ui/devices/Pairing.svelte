<script lang="ts">
  import { failureOf } from '../../app/platform/worker.ts'
  import { pairingCode } from '../../app/sync/devices.ts'
  import { t } from '../../app/text/messages.ts'
  import { useApp } from '../context.ts'
  import Message from '../controls/Message.svelte'
  import { datedName, saveFile } from '../controls/save-file.ts'
  import CopyButton from './CopyButton.svelte'
  import QrCode from './QrCode.svelte'

  const app = useApp()
  const id = $props.id()
  const save = (code: string): void =>
    saveFile(datedName('pairing-code', 'txt'), new Blob([`${code}\n`], { type: 'text/plain' }))
</script>

{#await pairingCode(app) then code}
  <div class="callout"><p><Message key="devices.codeWarning" /></p></div>
  <p><Message key="devices.pairHint" /></p>
  <QrCode text={code} />
  <div class="field">
    <label for={id}>{t('devices.code')}</label>
    <textarea
      {id}
      dir="ltr"
      rows="4"
      readonly
      autocomplete="off"
      spellcheck="false"
      translate="no"
      value={code}
      onfocus={({ currentTarget }) => currentTarget.select()}></textarea>
  </div>
  <div class="cluster">
    <CopyButton text={code} />
    <button type="button" class="button" onclick={() => save(code)}>{t('devices.saveCode')}</button>
  </div>
  <p class="hint">{t('devices.saveHint')}</p>
{:catch thrown}
  <p class="callout danger" role="alert">{failureOf(thrown).message}</p>
{/await}

<style>
  textarea {
    padding: 0.5rem 0.625rem;
    border: 1px solid var(--edge);
    border-radius: var(--radius);
    background: var(--surface);
    color: inherit;
    font: 0.8125rem / 1.45 var(--font-mono);
    word-break: break-all;
  }

  /* Smaller text makes iOS zoom in on a field. */
  @media (pointer: coarse) {
    textarea {
      font-size: 1rem;
    }
  }

  p :global(:is(b, strong)) {
    font-weight: 600;
  }
</style>
