<script lang="ts">
  import Page from '../controls/Page.svelte'
  import DefaultFeed from './DefaultFeed.svelte'
  import Fetching from './Fetching.svelte'
</script>

<Page title="Settings">
  <DefaultFeed />
  <Fetching />
</Page>
