<script lang="ts">
  import { useApp } from '../context.ts'
  import { t } from '../../app/text/messages.ts'

  const { address }: { address: string } = $props()
  const app = useApp()
</script>

<p class="hint">
  {t('saving.onePage')}
  <button type="button" class="button quiet" onclick={() => (app.dialog = { name: 'save', address })}>
    {t('saving.forLater')}
  </button>
</p>

<style>
  p {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    margin-block: -0.375rem;
  }

  button {
    font-size: inherit;
  }
</style>
