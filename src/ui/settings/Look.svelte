<script lang="ts">
  import type { Settings } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import Choice from '../controls/Choice.svelte'

  type Name = 'theme' | 'font' | 'fontSize' | 'width'

  const CHOICES: { name: Name; label: string; options: Record<string, Settings[Name]> }[] = [
    { name: 'theme', label: 'Theme', options: { System: 'system', Light: 'light', Dark: 'dark' } },
    { name: 'font', label: 'Font', options: { Serif: 'serif', 'Sans serif': 'sans' } },
    {
      name: 'fontSize',
      label: 'Text size',
      options: { Smallest: 15, Small: 16, Medium: 18, Large: 20, Larger: 23, Largest: 27 },
    },
    { name: 'width', label: 'Line width', options: { Narrow: 'narrow', Normal: 'normal', Wide: 'wide' } },
  ]

  const app = useApp()
</script>

{#each CHOICES as { name, label, options } (name)}
  <Choice
    {label}
    value={app.catalog.settings[name]}
    options={Object.entries(options).map(([label, value]) => ({ label, value }))}
    onchange={(value) => app.try(app.configure({ [name]: value }))}
  />
{/each}
