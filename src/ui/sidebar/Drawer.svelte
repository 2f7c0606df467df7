<script lang="ts">
  import { useApp } from '../context.ts'
  import { modal } from '../controls/modal.ts'
  import Sidebar from './Sidebar.svelte'
  import { t } from '../../app/text/messages.ts'

  const app = useApp()
  const close = (): void => void (app.dialog = undefined)
</script>

<dialog aria-label={t('sidebar.feeds')} onclose={close} {@attach modal}><Sidebar onclose={close} /></dialog>

<style>
  dialog {
    width: min(20rem, 86vw);
    height: 100%;
    max-height: none;
    margin: 0;
    padding: env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom)
      env(safe-area-inset-left);
    border: 0;
    background: var(--side);
    color: inherit;
    box-shadow: var(--shadow);
    animation: slide 180ms ease-out;
  }

  dialog::backdrop {
    background: #0b0e1066;
  }

  dialog:dir(rtl) {
    --from: 100%;
  }

  @keyframes slide {
    from {
      translate: var(--from, -100%) 0;
    }
  }
</style>
