<script lang="ts">
  import Section from '../controls/Section.svelte'
  import DownloadButton from './DownloadButton.svelte'
  import Steps from '../controls/Steps.svelte'
  import { t } from '../../app/text/messages.ts'
  import Message from '../controls/Message.svelte'

  const { primary }: { primary: boolean } = $props()
  const { userAgent } = navigator
  const scheme = userAgent.includes('Edg/') ? 'edge' : userAgent.includes('OPR/') ? 'opera' : 'chrome'
</script>

<Section title={t('extension.way.extension')}>
  <Steps>
    <li>{t('extension.step.unzip')}</li>
    <li><Message key="extension.step.open" values={{ scheme }} /></li>
    <li><Message key="extension.step.load" /></li>
  </Steps>
  <div class="cluster"><DownloadButton what="extension" family="chromium" {primary} /></div>
  <p>{t('extension.toolbar')}</p>
  <p class="hint">
    {t('extension.limits', { origin: location.origin })}
  </p>
</Section>
