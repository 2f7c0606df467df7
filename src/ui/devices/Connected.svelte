<script lang="ts">
  import { disconnectDevices, needsCorsRule, needsNewCode, needsNewKeys } from '../../app/sync/devices.ts'
  import { formatSize } from '../../app/text/format.ts'
  import { t } from '../../app/text/messages.ts'
  import type { DevicesStatus } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import Message from '../controls/Message.svelte'
  import Section from '../controls/Section.svelte'
  import SyncCard from '../controls/SyncCard.svelte'
  import CorsRule from './CorsRule.svelte'
  import DeviceList from './DeviceList.svelte'
  import JoinForm from './JoinForm.svelte'
  import LostDevice from './LostDevice.svelte'
  import Pairing from './Pairing.svelte'
  import StorageForm from './StorageForm.svelte'

  const MOST_FILES_SHOWN = 10

  const { status }: { status: DevicesStatus } = $props()
  const app = useApp()
  const { error, progress, waiting, damaged, used, address } = $derived(status)
  const wantsKeys = $derived(!!error && needsNewKeys(error))
  const wantsCode = $derived(!!error && needsNewCode(error))
  let pairing = $state(false)
  let changing = $state(false)

  /** The code on the screen would be the old one. */
  function close(): void {
    pairing = changing = false
  }
</script>

{#snippet newKeys()}
  <StorageForm ondone={close} />
  <p>{t('devices.newCode')}</p>
  <JoinForm ondone={close} />
{/snippet}

<div class="stack">
  <SyncCard {status} titles={{ busy: t('devices.busy'), connected: t('devices.connected') }}>
    <p>
      {waiting > 0 ? t('devices.waiting', { count: waiting }) : t('syncing.nothingWaiting')}
      {#if error && waiting > 0}{t('devices.unsent')}{/if}
    </p>
    {#if progress}
      {@const { direction, done, total } = progress}
      <progress aria-label={t('devices.progress')} max={total} value={done}></progress>
      <p class="hint">
        {direction === 'up'
          ? t('devices.uploading', { done, count: total })
          : t('devices.downloading', { done: formatSize(done), total: formatSize(total) })}
      </p>
    {/if}
  </SyncCard>
  {#if error && needsCorsRule(error)}<CorsRule />{/if}
  {#if wantsKeys}{@render newKeys()}{:else if wantsCode}<JoinForm ondone={close} />{/if}
  <div class="cluster">
    {#if !wantsKeys && !wantsCode}
      <button
        type="button"
        class="button"
        class:primary={status.others.length === 0}
        aria-expanded={pairing}
        onclick={() => (pairing = !pairing)}
      >
        {t('devices.pair')}
      </button>
    {/if}
    <button type="button" class="button" onclick={() => app.try(app.sync.run({ byHand: true }))}>
      {t('syncing.now')}
    </button>
  </div>
  {#if pairing && !wantsKeys && !wantsCode}<Pairing />{/if}
</div>

{#if damaged.length > 0}
  <Section title={t('devices.damaged')}>
    <p>{t('devices.damagedHint', { count: damaged.length })}</p>
    {#each damaged.slice(0, MOST_FILES_SHOWN) as name (name)}<p class="hint long"><bdi>{name}</bdi></p>{/each}
  </Section>
{/if}

<Section title={t('devices.list')}>
  <DeviceList {status} />
  {#if !wantsCode}<LostDevice onchange={close} />{/if}
</Section>

<Section title={t('devices.storage')}>
  <p class="long"><Message key="devices.used" values={{ size: formatSize(used), address }} /></p>
  <p class="hint">{t('devices.disconnectHint')} {t('devices.switchToServer')}</p>
  {#if changing && !wantsKeys && !wantsCode}{@render newKeys()}{/if}
  <div class="cluster">
    {#if !wantsKeys && !wantsCode}
      <button type="button" class="button" aria-expanded={changing} onclick={() => (changing = !changing)}>
        {t('devices.changeKeys')}
      </button>
    {/if}
    <button type="button" class="button danger" onclick={() => app.try(disconnectDevices(app))}>
      {t('syncing.disconnect')}
    </button>
  </div>
</Section>

<style>
  .long {
    overflow-wrap: anywhere;
  }
</style>
