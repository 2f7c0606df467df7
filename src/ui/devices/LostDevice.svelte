<script lang="ts">
  import { changeKey } from '../../app/sync/devices.ts'
  import { t } from '../../app/text/messages.ts'
  import { useApp } from '../context.ts'
  import FormDialog from '../controls/FormDialog.svelte'
  import Message from '../controls/Message.svelte'
  import Steps from '../controls/Steps.svelte'
  import Disclosure from './Disclosure.svelte'

  const { onchange }: { onchange: () => void } = $props()
  const app = useApp()
  let asking = $state(false)
  let busy = $state(false)

  async function change(): Promise<boolean> {
    if (busy) return false
    busy = true
    await changeKey(app).finally(() => (busy = false))
    app.notices.show({ topic: 'key', text: t('devices.lost.changed') })
    onchange()
    return true
  }
</script>

<Disclosure title={t('devices.lost')}>
  <Steps>
    <li><Message key="devices.lost.storage" /></li>
    <li>{t('devices.lost.key')}</li>
    <li>{t('devices.lost.pair')}</li>
  </Steps>
  <div class="cluster">
    <button type="button" class="button danger" onclick={() => (asking = true)}>
      {t('devices.lost.change')}
    </button>
  </div>
</Disclosure>
{#if asking}
  <FormDialog
    title={t('devices.lost.change')}
    action={t('devices.lost.shutOut')}
    save={change}
    onclose={() => (asking = false)}
  >
    <p>{t('devices.lost.confirm')}</p>
    <p class="hint" role="status">{busy ? t('devices.lost.changing') : ''}</p>
  </FormDialog>
{/if}
