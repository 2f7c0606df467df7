<script lang="ts">
  import Page from '../controls/Page.svelte'
  import Backup from './Backup.svelte'
  import DefaultFeed from './DefaultFeed.svelte'
  import Fetching from './Fetching.svelte'
  import Storage from './Storage.svelte'
</script>

<Page title="Settings">
  <DefaultFeed />
  <Fetching />
  <Storage />
  <Backup />
</Page>
