<script lang="ts">
  import type { DeviceName } from '../../app/platform/device.ts'
  import Section from '../controls/Section.svelte'
  import Steps from '../controls/Steps.svelte'
  import UserscriptButtons from './UserscriptButtons.svelte'
  import UserscriptLimits from './UserscriptLimits.svelte'
  import { t } from '../../app/text/messages.ts'
  import Message from '../controls/Message.svelte'

  const { device, served, primary }: { device: DeviceName; served?: boolean; primary: boolean } = $props()
  const inSafari = $derived(device.endsWith('safari'))
</script>

<Section title={t('extension.way.userscript')}>
  <Steps>
    <li>
      {#if inSafari}
        <Message key="extension.step.safari" />
      {:else if device === 'android-edge'}
        <Message key="extension.step.edge" />
      {:else}
        <Message key="extension.step.firefox" />
      {/if}
    </li>
    <li>
      {#if served}
        <Message key={inSafari ? 'extension.step.installInSafari' : 'extension.step.install'} />
      {:else if inSafari}
        {t('extension.step.move')}
      {:else}
        {t('extension.step.paste')}
      {/if}
    </li>
    <li>{t('extension.step.reload')}</li>
  </Steps>
  <UserscriptButtons {served} {primary} />
  {#if device === 'ios-safari'}<p>{t('extension.notOnHomeScreen')}</p>{/if}
  <UserscriptLimits />
</Section>
