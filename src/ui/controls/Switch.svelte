<script lang="ts">
  import Setting from './Setting.svelte'

  interface Props {
    label: string
    hint?: string
    checked: boolean
    onchange: (checked: boolean) => unknown
  }

  const { label, hint, checked, onchange }: Props = $props()
</script>

<Setting {label} {hint}>
  {#snippet children(attributes)}
    <input type="checkbox" {...attributes} bind:checked={() => checked, onchange} />
  {/snippet}
</Setting>

<style>
  input[type='checkbox'] {
    position: relative;
    width: 2.75rem;
    height: var(--target);
    border-radius: var(--radius);
    cursor: pointer;
    appearance: none;

    &::before,
    &::after {
      position: absolute;
      top: 50%;
      border-radius: 1rem;
      content: '';
      forced-color-adjust: none;
      transition: inset-inline-start 120ms;
      translate: 0 -50%;
    }

    &::before {
      width: 100%;
      height: 1.5rem;
      background: var(--edge);
    }

    &::after {
      inset-inline-start: 0.1875rem;
      width: 1.125rem;
      height: 1.125rem;
      background: var(--surface);
    }

    &:checked::before {
      background: var(--accent);
    }

    &:checked::after {
      inset-inline-start: 1.4375rem;
    }
  }
</style>
