<script lang="ts">
  import { version } from '../../../package.json'
  import { useApp } from '../context.ts'
  import Page from '../layout/Page.svelte'
  import Section from '../controls/Section.svelte'
  import Backup from './Backup.svelte'
  import DefaultFeed from './DefaultFeed.svelte'
  import Fetching from './Fetching.svelte'
  import Look from './Look.svelte'
  import Offline from './Offline.svelte'
  import Storage from './Storage.svelte'
  import Toggle from './Toggle.svelte'

  const app = useApp()
</script>

<Page title="Settings">
  <DefaultFeed />
  <Section title="Appearance"><Look /></Section>
  <Section title="Reading">
    <Toggle
      name="foldDuplicates"
      label="Show each story once"
      hint="When several feeds carry the same link, it is one row, and reading it reads them all."
    />
    <Toggle
      name="markOnScroll"
      label="Mark as read on scroll"
      hint="Stories that you scroll past in the list."
    />
    <Toggle
      name="remoteImages"
      label="Load remote images"
      hint="When off, no picture or site icon is requested, so publishers cannot see what you open."
    />
    <Toggle
      name="shortcuts"
      label="Single-key shortcuts"
      hint="Turn them off if they get in the way of speech input."
    />
    <div>
      <button type="button" class="button" onclick={() => (app.dialog = { name: 'keys' })}>
        Show the keys
      </button>
    </div>
  </Section>
  <Fetching />
  <Offline />
  <Storage />
  <Backup />
  <p class="muted version">Tidings {version}</p>
</Page>

<style>
  .version {
    margin-top: 2rem;
  }
</style>
