<script lang="ts">
  import { useApp } from '../context.ts'
  import { t } from '../../app/text/messages.ts'

  const app = useApp()
  /** Elements that the drag has entered and not left. */
  let depth = $state(0)
  let fromInside = false

  const carries = ({ dataTransfer }: DragEvent): boolean =>
    !fromInside && ['Files', 'text/uri-list'].some((type) => dataTransfer?.types.includes(type))

  function ondrop(event: DragEvent): void {
    depth = 0
    if (!carries(event)) return
    event.preventDefault()
    const { files } = event.dataTransfer!
    if (files.length > 0) app.try(app.openFiles(files))
    else app.dialog = { name: 'add', address: event.dataTransfer!.getData('text/uri-list').split(/\s/)[0] }
  }
</script>

<svelte:window
  ondragstart={() => (fromInside = true)}
  ondragend={() => (fromInside = false)}
  ondragenter={(event) => carries(event) && depth++}
  ondragleave={() => (depth = Math.max(0, depth - 1))}
  ondragover={(event) => carries(event) && event.preventDefault()}
  {ondrop}
/>

{#if depth > 0}<div><p>{t('shell.drop')}</p></div>{/if}

<style>
  div {
    position: fixed;
    inset: 0.75rem;
    z-index: 9;
    display: grid;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: 14px;
    background: color-mix(in srgb, var(--chosen) 92%, transparent);
    color: var(--accent);
    font-size: 1.25rem;
    font-weight: 600;
    pointer-events: none;
  }
</style>
