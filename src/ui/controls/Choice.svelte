<script lang="ts" generics="T">
  import Setting from './Setting.svelte'

  interface Props {
    label: string
    hint?: string
    value: T
    options: { value: T; label: string; lang?: string }[]
    onchange: (value: T) => unknown
  }

  const { label, hint, value, options, onchange }: Props = $props()
</script>

<Setting {label} {hint}>
  {#snippet children(attributes)}
    <select {...attributes} bind:value={() => value, onchange}>
      {#each options as option (option.value)}<option value={option.value} lang={option.lang}>
          {option.label}
        </option>{/each}
    </select>
  {/snippet}
</Setting>

<style>
  select {
    flex: none;
    width: min(11.5rem, 52%);
  }
</style>
