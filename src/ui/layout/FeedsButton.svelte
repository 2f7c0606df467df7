<script lang="ts">
  import PanelLeft from '@lucide/icons/icons/panel-left'
  import { useApp } from '../context.ts'
  import IconButton from '../controls/IconButton.svelte'
  import { layout, toggleSidebar } from './layout.ts'
  import { t } from '../../app/text/messages.ts'

  const app = useApp()
</script>

{#if layout.wide}
  <IconButton
    icon={PanelLeft}
    label={t('sidebar.show')}
    shortcut="u"
    data-part="sidebar-switch"
    onclick={toggleSidebar}
  />
{:else}
  <IconButton
    icon={PanelLeft}
    label={t('sidebar.feeds')}
    aria-haspopup="dialog"
    onclick={() => (app.dialog = { name: 'feeds' })}
  />
{/if}
