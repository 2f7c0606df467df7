<script lang="ts">
  import PanelLeft from '@lucide/svelte/icons/panel-left'
  import { useApp } from '../context.ts'
  import IconButton from '../controls/IconButton.svelte'

  const app = useApp()
</script>

<IconButton
  icon={PanelLeft}
  label="Feeds"
  aria-haspopup="dialog"
  onclick={() => (app.dialog = { name: 'feeds' })}
/>
