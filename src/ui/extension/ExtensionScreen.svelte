<script lang="ts">
  import CircleCheck from '@lucide/icons/icons/circle-check'
  import Info from '@lucide/icons/icons/info'
  import TriangleAlert from '@lucide/icons/icons/triangle-exclamation-point'
  import { onMount } from 'svelte'
  import { deviceOf, WAYS } from '../../app/platform/device.ts'
  import { isUserscriptServed } from '../../app/platform/served-userscript.ts'
  import { useApp } from '../context.ts'
  import Icon from '../controls/Icon.svelte'
  import Page from '../layout/Page.svelte'
  import Section from '../controls/Section.svelte'
  import DownloadButton from './DownloadButton.svelte'
  import ExtensionWay from './ExtensionWay.svelte'
  import ServerWay from './ServerWay.svelte'
  import UserscriptButtons from './UserscriptButtons.svelte'
  import UserscriptLimits from './UserscriptLimits.svelte'
  import UserscriptWay from './UserscriptWay.svelte'

  const app = useApp()
  const device = deviceOf(window)
  const ways = WAYS[device]
  const companion = ways.find((way) => way !== 'server')

  const CONNECTED = 'Blocked feeds are fetched through it. There is nothing more to do.'
  const STATES = {
    absent: companion
      ? {
          icon: Info,
          title: `The ${companion} is not connected`,
          text: 'Once it is, Tidings notices and fetches your blocked feeds by itself.',
        }
      : {
          icon: Info,
          title: `${device === 'ios-home-screen' ? 'An app on the Home Screen' : 'This browser'} runs no extension or userscript`,
          text: 'Open feeds and most WordPress sites load here. The rest need a feed server.',
        },
    ready: { icon: CircleCheck, title: 'The extension is connected', text: CONNECTED },
    userscript: { icon: CircleCheck, title: 'The userscript is connected', text: CONNECTED },
    incompatible: {
      icon: TriangleAlert,
      title: `The ${companion ?? 'extension'} does not match this version of Tidings`,
      text: 'Remove it from your browser, then download and load it again.',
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

<Page title="Blocked feeds">
  <div class="stack">
    <p>
      Many sites publish a feed but do not let other web pages read it, and Tidings is a web page. It uses no
      proxy, which would see everything you follow. Here is what gets through on this device{ways.length > 1
        ? ', best first'
        : ''}.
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
    {:else}
      <ServerWay {primary} />
    {/if}
  {/each}

  <Section title="For another browser">
    {#if companion !== 'userscript'}
      <p>
        Firefox and Safari, on phones too, and Edge for Android take a userscript. Open this page there for
        the steps.
      </p>
      <UserscriptButtons {served} />
      <UserscriptLimits />
    {/if}
    {#if companion !== 'extension'}
      <p>
        Chrome, Edge and Brave on a computer take an extension.
        {#if device === 'firefox'}Firefox loads it from about:debugging, but drops it whenever it closes.{/if}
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
