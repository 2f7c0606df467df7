<script lang="ts">
  import { needsExtension } from '../../app/health/remedies.ts'
  import { useApp } from '../context.ts'
  import Section from '../controls/Section.svelte'
  import MoveToServer from '../sync/MoveToServer.svelte'

  const { primary }: { primary: boolean } = $props()
  const { catalog, sync } = useApp()
  const blocked = $derived([...catalog.feeds.values()].filter(({ health }) => needsExtension(health.error)))
</script>

<Section title="A feed server">
  <p>
    Your own FreshRSS or Miniflux fetches every feed for you, also while Tidings is closed, and keeps your
    devices in step.
  </p>
  <div class="cluster">
    <MoveToServer feeds={blocked} label="Move the blocked feeds to it" />
    <a class="button" class:primary={primary && !sync.status} href="#/sync">
      {sync.status ? 'Sync settings' : 'Connect a feed server'}
    </a>
  </div>
</Section>
