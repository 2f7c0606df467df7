<script lang="ts">
  import Moon from '@lucide/icons/icons/moon'
  import { formatLength } from '../../app/podcasts/length.ts'
  import type { SleepTimer } from '../../app/podcasts/sleep-timer.svelte.ts'
  import { t } from '../../app/text/messages.ts'
  import { now } from '../controls/clock.ts'
  import Menu from '../controls/Menu.svelte'

  const CHOICES = [undefined, 5, 15, 30, 45, 60, 'end'] as const

  const { timer }: { timer: SleepTimer } = $props()
  const labelOf = (choice: (typeof CHOICES)[number]): string =>
    !choice
      ? t('player.sleepOff')
      : choice === 'end'
        ? t('player.sleepAtEnd')
        : t('player.sleepIn', { minutes: choice })
  // The shared clock may be a little behind.
  const left = $derived(timer.until && Math.min(timer.until - now(), Number(timer.choice) * 60_000) / 1000)
</script>

<div class:running={timer.choice}>
  <Menu
    label={t('player.sleep')}
    icon={Moon}
    items={CHOICES.map((choice) => ({
      label: labelOf(choice),
      radio: true,
      checked: timer.choice === choice,
      run: () => timer.set(choice),
    }))}
  />
  {#if timer.choice}<span role="timer">{left ? formatLength(left) : t('player.sleepEnd')}</span>{/if}
</div>

<style>
  div {
    display: flex;
    align-items: center;
    white-space: nowrap;
  }

  .running,
  .running :global(.icon-button) {
    color: var(--accent);
  }
</style>
