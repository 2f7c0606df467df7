<script lang="ts">
  import type { Settings } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import Switch from '../controls/Switch.svelte'

  type Name = { [Key in keyof Settings]: Settings[Key] extends boolean ? Key : never }[keyof Settings]

  const { name, label, hint }: { name: Name; label: string; hint?: string } = $props()
  const app = useApp()
</script>

<Switch
  {label}
  {hint}
  checked={app.catalog.settings[name]}
  onchange={(on) => app.try(app.configure({ [name]: on }))}
/>
