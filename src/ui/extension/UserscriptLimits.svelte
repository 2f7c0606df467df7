<script lang="ts">
  import { t } from '../../app/text/messages.ts'

  const { origin } = location
</script>

<p class="hint">
  {t('extension.userscriptLimits', { origin })}
</p>
