<script lang="ts">
  import { t } from '../../app/text/messages.ts'
  import { useApp } from '../context.ts'
  import Section from '../controls/Section.svelte'

  const { primary }: { primary: boolean } = $props()
  const { sync } = useApp()
</script>

<Section title={t('extension.way.devices')}>
  <p>{t('extension.devicesHint')}</p>
  <div class="cluster">
    <a class="button" class:primary={primary && !sync.devices} href="#/devices">
      {t(sync.devices ? 'remedy.syncSettings' : 'remedy.get.devices')}
    </a>
  </div>
</Section>
