<script lang="ts">
  import type { DeviceName } from '../../app/platform/device.ts'
  import Section from '../controls/Section.svelte'
  import Steps from './Steps.svelte'
  import UserscriptButtons from './UserscriptButtons.svelte'
  import UserscriptLimits from './UserscriptLimits.svelte'

  const { device, served, primary }: { device: DeviceName; served?: boolean; primary: boolean } = $props()
  const inSafari = $derived(device.endsWith('safari'))
</script>

<Section title="The userscript">
  <Steps>
    <li>
      {#if inSafari}
        Get <b>Userscripts</b> from the App Store. Switch it on in Safari’s extension settings, and allow it on
        every website.
      {:else if device === 'android-edge'}
        Add <b>Tampermonkey</b> from <b>Extensions</b> in Edge’s menu.
      {:else}
        Add <b>Violentmonkey</b> from Firefox Add-ons. Tampermonkey and Greasemonkey work too.
      {/if}
    </li>
    <li>
      {#if served}
        Press <b>Install the userscript</b>, and confirm{inSafari ? ' in the menu of Userscripts' : ''}.
      {:else if inSafari}
        Download the userscript, and move it into the folder that Userscripts shows.
      {:else}
        Download the userscript. In the manager, install it from the file, or paste its text into a new
        script.
      {/if}
    </li>
    <li>Load this page again.</li>
  </Steps>
  <UserscriptButtons {served} {primary} />
  {#if device === 'ios-safari'}<p>It works in a Safari tab, but not in Tidings on the Home Screen.</p>{/if}
  <UserscriptLimits />
</Section>
