<script lang="ts">
  import { needsExtension } from '../../app/health/remedies.ts'
  import { useApp } from '../context.ts'
  import Section from '../controls/Section.svelte'
  import MoveToServer from '../sync/MoveToServer.svelte'
  import { t } from '../../app/text/messages.ts'

  const { primary }: { primary: boolean } = $props()
  const { catalog, sync } = useApp()
  const blocked = $derived([...catalog.feeds.values()].filter(({ health }) => needsExtension(health.error)))
</script>

<Section title={t('extension.way.server')}>
  <p>
    {t('extension.serverHint')}
  </p>
  <div class="cluster">
    <MoveToServer feeds={blocked} label={t('extension.moveBlocked')} />
    <a class="button" class:primary={primary && !sync.status} href="#/sync">
      {t(sync.status ? 'remedy.syncSettings' : 'remedy.get.server')}
    </a>
  </div>
</Section>
