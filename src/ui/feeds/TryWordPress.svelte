<script lang="ts">
  import { t } from '../../app/text/messages.ts'

  const { onclick }: { onclick: () => void } = $props()
</script>

<p class="hint">
  {t('add.hosted')}
  <button type="button" class="button quiet" {onclick}>{t('add.readHosted')}</button>
</p>

<style>
  p {
    display: flex;
    align-items: center;
    flex-wrap: wrap;
    margin-block: -0.375rem;
  }

  button {
    font-size: inherit;
  }
</style>
