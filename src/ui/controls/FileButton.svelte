<script lang="ts">
  import { useApp } from '../context.ts'

  interface Props {
    label: string
    quiet?: boolean
    disabled?: boolean
    onfile: (file: File) => Promise<unknown>
  }

  const { label, quiet, disabled, onfile }: Props = $props()
  const app = useApp()

  function onchange({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    const file = input.files?.[0]
    // Otherwise choosing the same file again would be no change.
    input.value = ''
    if (file) app.try(onfile(file))
  }
</script>

<!-- No `accept`: phones grey out file types that they do not know, OPML among them. -->
<label class="button" class:quiet>{label}<input type="file" {disabled} {onchange} /></label>

<style>
  label {
    position: relative;
  }

  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
    outline-offset: 1px;
  }

  label:has(:disabled) {
    opacity: 0.45;
  }

  input {
    position: absolute;
    inset: 0;
    width: 100%;
    font-size: 0;
    opacity: 0;
    cursor: pointer;
  }
</style>
