<script lang="ts">
  import { useApp } from '../context.ts'
  import Switch from '../controls/Switch.svelte'
  import { t } from '../../app/text/messages.ts'

  let { direct = $bindable() }: { direct: boolean } = $props()
  const { sync } = useApp()
  const status = $derived(sync.status)
</script>

{#if status}
  <Switch
    label={t('syncing.followThrough', { server: status.server })}
    hint={direct ? t('syncing.onlyHere') : t('syncing.everywhere')}
    checked={!direct}
    onchange={(checked) => (direct = !checked)}
  />
{/if}
