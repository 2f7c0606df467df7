<script lang="ts">
  import { t, type MessageKey } from '../../app/text/messages.ts'
  import type { Settings } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import Choice from '../controls/Choice.svelte'

  type Name = 'theme' | 'font' | 'fontSize' | 'spacing' | 'width'
  type Option = [key: MessageKey & `look.${string}`, value: Settings[Name]]

  const CHOICES: [Name, Option[]][] = [
    [
      'theme',
      [
        ['look.theme.system', 'system'],
        ['look.theme.light', 'light'],
        ['look.theme.dark', 'dark'],
      ],
    ],
    [
      'font',
      [
        ['look.font.serif', 'serif'],
        ['look.font.sans', 'sans'],
        ['look.font.legible', 'legible'],
      ],
    ],
    [
      'fontSize',
      [
        ['look.fontSize.smallest', 15],
        ['look.fontSize.small', 16],
        ['look.fontSize.medium', 18],
        ['look.fontSize.large', 20],
        ['look.fontSize.larger', 23],
        ['look.fontSize.largest', 27],
      ],
    ],
    [
      'spacing',
      [
        ['look.spacing.tight', 'tight'],
        ['look.spacing.normal', 'normal'],
        ['look.spacing.loose', 'loose'],
      ],
    ],
    [
      'width',
      [
        ['look.width.narrow', 'narrow'],
        ['look.width.normal', 'normal'],
        ['look.width.wide', 'wide'],
      ],
    ],
  ]

  const app = useApp()
</script>

{#each CHOICES as [name, options] (name)}
  <Choice
    label={t(`look.${name}`)}
    value={app.catalog.settings[name]}
    options={options.map(([key, value]) => ({ label: t(key), value }))}
    onchange={(value) => app.try(app.configure({ [name]: value }))}
  />
{/each}
