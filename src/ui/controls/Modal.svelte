<script lang="ts">
  import X from '@lucide/icons/icons/x'
  import type { Snippet } from 'svelte'
  import IconButton from './IconButton.svelte'
  import { modal } from './modal.ts'
  import { t } from '../../app/text/messages.ts'

  interface Props {
    title: string
    onclose: () => void
    wide?: boolean
    children: Snippet
  }

  const { title, onclose, wide, children }: Props = $props()
  const id = $props.id()
</script>

<dialog aria-labelledby={id} class:wide {onclose} {@attach modal}>
  <div class="inside">
    <h2 {id} dir="auto">{title}</h2>
    {@render children()}
    <div class="close"><IconButton icon={X} label={t('common.close')} onclick={onclose} /></div>
  </div>
</dialog>

<style>
  dialog {
    width: 30rem;
    max-width: calc(100vw - 1.5rem);
    max-height: 84dvh;
    margin-top: 8dvh;
    padding: 0;
    border: 1px solid var(--line);
    border-radius: 14px;
    background: var(--surface);
    color: inherit;
    box-shadow: var(--shadow);
    overscroll-behavior: contain;
  }

  dialog::backdrop {
    background: #0b0e1066;
  }

  .wide {
    width: 46rem;
  }

  .inside {
    position: relative;
    padding: 1.25rem;
  }

  h2 {
    margin-block: 0 1rem;
    margin-inline: 0 2.5rem;
    font-size: 1.125rem;
    font-weight: 650;
    overflow-wrap: anywhere;
    text-align: var(--start);
  }

  .close {
    position: absolute;
    top: 0.75rem;
    inset-inline-end: 0.75rem;
  }
</style>
