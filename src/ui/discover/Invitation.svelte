<!-- Fills the reading pane until the person follows something. -->
<script lang="ts">
  import { t } from '../../app/text/messages.ts'
  import Discover from './Discover.svelte'
</script>

<div class="scrolls">
  <div class="page">
    <h2>{t('discover.title')}</h2>
    <Discover />
  </div>
</div>

<style>
  .page {
    max-width: 42rem;
    margin-inline: auto;
    padding: clamp(2rem, 14dvh, 9rem) 2rem 3rem;
  }

  h2 {
    margin-bottom: 0.5rem;
    font-size: 1.75rem;
    letter-spacing: -0.02em;
    line-height: 1.2;
  }
</style>
