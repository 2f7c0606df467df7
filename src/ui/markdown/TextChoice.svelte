<script lang="ts" module>
  import { remembered } from '../controls/remembered.svelte.ts'

  export const withText = remembered('export-text', false)
</script>

<script lang="ts">
  import { t } from '../../app/text/messages.ts'
</script>

<label class="cluster"><input type="checkbox" bind:checked={withText.value} />{t('markdown.withText')}</label>

<style>
  label {
    flex-wrap: nowrap;
    min-height: var(--target);
    font-size: 0.875rem;
  }
</style>
