<script lang="ts">
  import CircleCheck from '@lucide/icons/icons/circle-check'
  import Info from '@lucide/icons/icons/info'
  import TriangleAlert from '@lucide/icons/icons/triangle-exclamation-point'
  import { onMount } from 'svelte'
  import { deviceOf, WAYS, waysOf } from '../../app/platform/device.ts'
  import { isUserscriptServed } from '../../app/platform/served-userscript.ts'
  import { useApp } from '../context.ts'
  import Icon from '../controls/Icon.svelte'
  import Page from '../layout/Page.svelte'
  import Section from '../controls/Section.svelte'
  import DevicesWay from './DevicesWay.svelte'
  import DownloadButton from './DownloadButton.svelte'
  import ExtensionWay from './ExtensionWay.svelte'
  import ServerWay from './ServerWay.svelte'
  import UserscriptButtons from './UserscriptButtons.svelte'
  import UserscriptLimits from './UserscriptLimits.svelte'
  import UserscriptWay from './UserscriptWay.svelte'
  import { t } from '../../app/text/messages.ts'

  const app = useApp()
  const device = deviceOf(window)
  const ways = $derived(waysOf(window, app.sync))
  const companion = WAYS[device].find((way) => way === 'extension' || way === 'userscript')

  const CONNECTED = t('extension.connectedHint')
  const STATES = {
    absent: companion
      ? {
          icon: Info,
          title: t('extension.absent', { companion }),
          text: t('extension.absentHint'),
        }
      : {
          icon: Info,
          title: t(device === 'ios-home-screen' ? 'extension.noneOnHomeScreen' : 'extension.none'),
          text: t('extension.noneHint'),
        },
    ready: { icon: CircleCheck, title: t('extension.connected'), text: CONNECTED },
    userscript: { icon: CircleCheck, title: t('extension.userscriptConnected'), text: CONNECTED },
    incompatible: {
      icon: TriangleAlert,
      title: t('extension.incompatible', { companion: companion ?? 'extension' }),
      text: t('extension.incompatibleHint'),
    },
  }
  const { icon, title, text } = $derived(STATES[app.extension])
  const connected = $derived(app.extension === 'ready' || app.extension === 'userscript')

  let served: boolean | undefined = $state()
  onMount(() => {
    app.notices.dismiss('blocked')
    void isUserscriptServed(app.platform).then((answer) => (served = answer))
  })
</script>

<Page title={t('extension.title')}>
  <div class="stack">
    <p>
      {t('extension.intro', { count: ways.length })}
    </p>
    <div class="state {app.extension}" role="status">
      <Icon {icon} size={22} />
      <p><strong>{title}</strong>{text}</p>
    </div>
  </div>

  {#each ways as way, index (way)}
    {@const primary = index === 0 && !connected}
    {#if way === 'extension'}
      <ExtensionWay {primary} />
    {:else if way === 'userscript'}
      <UserscriptWay {device} {served} {primary} />
    {:else if way === 'devices'}
      <DevicesWay {primary} />
    {:else}
      <ServerWay {primary} />
    {/if}
  {/each}

  <Section title={t('extension.otherBrowser')}>
    {#if companion !== 'userscript'}
      <p>
        {t('extension.otherUserscript')}
      </p>
      <UserscriptButtons {served} />
      <UserscriptLimits />
    {/if}
    {#if companion !== 'extension'}
      <p>
        {t('extension.otherExtension')}
        {#if device === 'firefox'}{t('extension.firefoxDrops')}{/if}
      </p>
      <div class="cluster">
        <DownloadButton what="extension" family={device === 'firefox' ? 'firefox' : undefined} />
      </div>
    {/if}
  </Section>
</Page>

<style>
  .state {
    display: flex;
    gap: 0.75rem;
    margin-top: 0.25rem;
    padding: 0.875rem 1rem;
    border-radius: var(--radius);
    background: var(--sunken);
    color: var(--muted);
  }

  .ready,
  .userscript {
    background: var(--chosen);
    color: var(--accent);
  }

  .incompatible {
    color: var(--danger);
  }

  .state p {
    display: grid;
    color: var(--text);
  }

  strong {
    font-weight: 600;
    overflow-wrap: anywhere;
  }
</style>
