<script lang="ts">
  import CalendarCheck from '@lucide/icons/icons/calendar-check'
  import { t } from '../../app/text/messages.ts'
  import { useApp } from '../context.ts'
  import Menu from '../controls/Menu.svelte'

  const DAY = 86_400_000
  const AGES = [
    ['day', 1],
    ['week', 7],
    ['month', 30],
  ] as const

  const app = useApp()
  const goesOn = $derived(app.catalog.settings.markAllGoesOn)
</script>

<Menu
  label={t('list.markByAge')}
  icon={CalendarCheck}
  items={[
    ...AGES.map(([age, days]) => ({
      label: t(`list.olderThan.${age}`),
      run: () => app.marking.markView({ time: app.platform.now() - days * DAY, id: 0 }),
    })),
    {
      label: t('list.goOn'),
      apart: true,
      checked: goesOn,
      run: () => app.configure({ markAllGoesOn: !goesOn }),
    },
  ]}
/>
