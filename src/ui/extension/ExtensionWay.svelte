<script lang="ts">
  import Section from '../controls/Section.svelte'
  import DownloadButton from './DownloadButton.svelte'
  import Steps from './Steps.svelte'

  const { primary }: { primary: boolean } = $props()
  const { userAgent } = navigator
  const scheme = userAgent.includes('Edg/') ? 'edge' : userAgent.includes('OPR/') ? 'opera' : 'chrome'
</script>

<Section title="The companion extension">
  <Steps>
    <li>Download the extension, and unzip it into a folder that you will keep.</li>
    <li>Paste <code>{scheme}://extensions</code> into the address bar of a new tab.</li>
    <li>Switch on <b>Developer mode</b>, press <b>Load unpacked</b> and choose the folder.</li>
  </Steps>
  <div class="cluster"><DownloadButton what="extension" family="chromium" {primary} /></div>
  <p>Its toolbar button subscribes to the page in view.</p>
  <p class="hint">
    Your browser will say that it can read every site, because a feed can be on any of them. It answers only
    {location.origin}, unless you allow another address on its options page. It only reads, sends no cookies,
    and keeps no history. It refuses addresses on your own computer or network, except one that you typed or
    approved.
  </p>
</Section>
