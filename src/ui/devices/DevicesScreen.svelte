<script lang="ts">
  import { disconnect } from '../../app/sync/connecting.ts'
  import { t } from '../../app/text/messages.ts'
  import { useApp } from '../context.ts'
  import { holdFocus } from '../controls/hold-focus.ts'
  import Section from '../controls/Section.svelte'
  import Page from '../layout/Page.svelte'
  import Connected from './Connected.svelte'
  import JoinForm from './JoinForm.svelte'
  import ProviderSteps from './ProviderSteps.svelte'
  import StorageForm from './StorageForm.svelte'

  const app = useApp()
  const { status, devices } = $derived(app.sync)
  let screen: HTMLElement | undefined = $state()

  /** The form may have been far down, and the status is at the top. */
  const ondone = (): void => screen?.closest('.scrolls')?.scrollTo(0, 0)
</script>

<Page title={t('devices.title')} parent={devices ? undefined : { label: t('syncing.title'), href: '#/sync' }}>
  <div class="screen" tabindex="-1" bind:this={screen} {@attach holdFocus}>
    {#if devices}
      <Connected status={devices} />
    {:else if status}
      <div class="stack">
        <p>{t('devices.about')}</p>
        <div class="callout">
          <p>{t('devices.serverConnected', { server: status.server })}</p>
          <button type="button" class="button" onclick={() => app.try(disconnect(app))}>
            {t('devices.switchFromServer', { server: status.server })}
          </button>
        </div>
      </div>
    {:else if devices === null}
      <p>{t('devices.about')}</p>
      <Section title={t('devices.joinTitle')}>
        <p>{t('devices.joinHint')}</p>
        <JoinForm {ondone} />
      </Section>
      <Section title={t('devices.first')}>
        <p>{t('devices.firstHint')}</p>
        <ProviderSteps />
        <StorageForm {ondone} />
      </Section>
    {/if}
  </div>
</Page>

<style>
  .screen {
    outline: none;
  }
</style>
