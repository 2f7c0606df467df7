<script lang="ts">
  import Page from '../controls/Page.svelte'
  import DefaultFeed from './DefaultFeed.svelte'
</script>

<Page title="Settings">
  <DefaultFeed />
</Page>
