<script lang="ts">
  import { encode } from 'uqr'
  import { t } from '../../app/text/messages.ts'

  const { text }: { text: string } = $props()
  const { size, data } = $derived(encode(text, { ecc: 'L', border: 4 }))
  const path = $derived(
    data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ''))).join(''),
  )
</script>

<!-- Dark on light in every theme, as scanners expect. -->
<svg role="img" aria-label={t('devices.qr')} viewBox="0 0 {size} {size}" shape-rendering="crispEdges">
  <rect width={size} height={size} fill="#fff" />
  <path d={path} fill="#000" />
</svg>

<style>
  svg {
    width: min(100%, 22rem);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    forced-color-adjust: none;
  }
</style>
