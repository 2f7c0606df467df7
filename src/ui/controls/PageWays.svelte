<!-- How this device could read a page that is blocked. -->
<script lang="ts">
  import { remedyFor } from '../../app/health/advice.ts'
  import { useApp } from '../context.ts'

  const { kind }: { kind: string } = $props()
  const { sync } = useApp()
  const { text, link } = $derived(remedyFor(kind, undefined, sync))
</script>

<p>
  {text}
  {#if link}<a href={link.href}>{link.label}</a>{/if}
</p>
