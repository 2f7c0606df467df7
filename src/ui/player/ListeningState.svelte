<!-- In a row: an episode's length or what is left of it, and whether it is played, queued or downloaded. -->
<script lang="ts">
  import Check from '@lucide/icons/icons/check'
  import CircleArrowDown from '@lucide/icons/icons/circle-arrow-down'
  import Headphones from '@lucide/icons/icons/headphones'
  import ListMusic from '@lucide/icons/icons/list-music'
  import { downloadsOf } from '../../app/podcasts/downloads.svelte.ts'
  import { durationOf } from '../../app/podcasts/durations.ts'
  import { formatLength } from '../../app/podcasts/length.ts'
  import { t } from '../../app/text/messages.ts'
  import type { ListRow } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import Icon from '../controls/Icon.svelte'

  const { row, inQueue }: { row: ListRow; inQueue?: boolean } = $props()
  const app = useApp()
  const downloads = downloadsOf(app)
  const episode = $derived(row.media && row.id)
  const begun = $derived((row.position ?? 0) >= 1)
  let duration = $state(0)

  $effect(() => {
    // Playing it measures it.
    void begun
    const id = episode
    if (id) app.try(durationOf(app, id).then((found) => id === episode && (duration = found)))
  })
</script>

<span class="state">
  {#if row.media}
    <Icon icon={Headphones} size={13} label={t('list.episode')} />
    {#if begun && duration > row.position!}
      <bdi>{t('queue.left', { time: formatLength(duration - row.position!) })}</bdi>
    {:else if row.played}
      <Icon icon={Check} size={13} />{t('queue.played')}
    {:else if duration}
      <bdi>{formatLength(duration)}</bdi>
    {/if}
    {#if downloads.has(row.id)}<Icon icon={CircleArrowDown} size={13} label={t('queue.downloaded')} />{/if}
  {/if}
  {#if row.queued && !inQueue}<Icon icon={ListMusic} size={13} label={t('queue.queued')} />{/if}
</span>

<style>
  /* Its own ground sets it apart from the age beside it. */
  .state {
    display: inline-flex;
    flex: none;
    align-items: center;
    gap: 0.25rem;
    height: 1.5em;
    padding-inline: 0.4rem;
    border-radius: 1rem;
    background: var(--sunken);
    white-space: nowrap;
  }
</style>
