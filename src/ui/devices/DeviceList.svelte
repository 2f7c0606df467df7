<script lang="ts">
  import { renameDevice } from '../../app/sync/devices.ts'
  import { t } from '../../app/text/messages.ts'
  import type { DevicesStatus } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import { now } from '../controls/clock.ts'
  import FormDialog from '../controls/FormDialog.svelte'
  import { formatPast } from '../controls/past.ts'

  const { status }: { status: DevicesStatus } = $props()
  const app = useApp()
  const others = $derived(status.others.toSorted((a, b) => b.seenAt - a.seenAt))
  /** Present while it is being changed. */
  let name: string | undefined = $state()
</script>

<ul>
  <li class="line">
    <p class="spring"><bdi>{status.device.name}</bdi> <span class="hint">{t('devices.thisDevice')}</span></p>
    <button type="button" class="button" onclick={() => (name = status.device.name)}>
      {t('devices.rename')}
    </button>
  </li>
  {#each others as other (other.id)}
    {@const when = formatPast(other.seenAt, now())}
    <li>
      <p>
        <bdi>{other.name}</bdi>
        <span class="hint">{t(other.headless ? 'devices.headless' : 'devices.seen', { when })}</span>
      </p>
    </li>
  {/each}
</ul>
{#if others.length === 0}<p class="hint">{t('devices.noOthers')}</p>{/if}
{#if name !== undefined}
  <FormDialog
    title={t('devices.renameTitle')}
    action={t('devices.rename')}
    save={() => renameDevice(app, name!)}
    onclose={() => (name = undefined)}
  >
    <label class="field">
      <span>{t('devices.name')}</span>
      <input type="text" dir="auto" required bind:value={name} />
    </label>
  </FormDialog>
{/if}

<style>
  ul {
    display: grid;
    gap: 0.625rem;
    padding: 0;
    list-style: none;
  }

  li p {
    display: grid;
    justify-items: start;
    overflow-wrap: anywhere;
  }

  bdi {
    font-weight: 500;
  }
</style>
