<script lang="ts">
  import Plus from '@lucide/icons/icons/plus'
  import RefreshCw from '@lucide/icons/icons/refresh-cw'
  import { refreshByHand } from '../../app/refresh/refreshing.ts'
  import { useApp } from '../context.ts'
  import IconButton from '../controls/IconButton.svelte'

  const app = useApp()
</script>

<IconButton
  icon={RefreshCw}
  label="Refresh"
  shortcut="r"
  aria-busy={app.refresher.busy || app.sync.busy}
  onclick={() => app.try(refreshByHand(app))}
/>
<IconButton icon={Plus} label="Add feed" shortcut="a" onclick={() => (app.dialog = { name: 'add' })} />
