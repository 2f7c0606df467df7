<script lang="ts">
  import Plus from '@lucide/icons/icons/plus'
  import RefreshCw from '@lucide/icons/icons/refresh-cw'
  import { refreshByHand } from '../../app/refresh/refreshing.ts'
  import { useApp } from '../context.ts'
  import IconButton from '../controls/IconButton.svelte'
  import { t } from '../../app/text/messages.ts'

  const app = useApp()
</script>

<IconButton
  icon={RefreshCw}
  label={t('sidebar.refresh')}
  shortcut="r"
  aria-busy={app.refresher.busy || app.sync.busy}
  onclick={() => app.try(refreshByHand(app))}
/>
<IconButton
  icon={Plus}
  label={t('sidebar.add')}
  shortcut="a"
  onclick={() => (app.dialog = { name: 'add' })}
/>
