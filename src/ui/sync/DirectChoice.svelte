<script lang="ts">
  import { useApp } from '../context.ts'
  import Switch from '../controls/Switch.svelte'

  let { direct = $bindable() }: { direct: boolean } = $props()
  const { sync } = useApp()
  const status = $derived(sync.status)
</script>

{#if status}
  <Switch
    label="Follow it through {status.server}"
    hint={direct ? 'Only this device will have it.' : 'Your other devices get it too.'}
    checked={!direct}
    onchange={(checked) => (direct = !checked)}
  />
{/if}
