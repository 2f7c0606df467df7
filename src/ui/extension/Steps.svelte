<script lang="ts">
  import type { Browser } from './browser.ts'

  const { browser }: { browser: Browser } = $props()
</script>

{#if browser.family === 'chromium'}
  <ol>
    <li>Download the extension, and unzip it into a folder that you will keep.</li>
    <li>Paste <code>{browser.extensionsPage}</code> into the address bar of a new tab.</li>
    <li>Switch on <b>Developer mode</b>, press <b>Load unpacked</b> and choose the folder.</li>
  </ol>
  <p class="hint">Developer mode is needed because the extension is not in a store.</p>
{:else if browser.family === 'firefox'}
  <ol>
    <li>Download the extension. There is no need to unzip it.</li>
    <li>Paste <code>about:debugging#/runtime/this-firefox</code> into the address bar of a new tab.</li>
    <li>Press <b>Load Temporary Add-on</b> and choose the zip.</li>
  </ol>
  <p class="hint">
    The extension is not signed by Mozilla, so Firefox drops it when it closes. Load it again after each
    start; your articles stay.
  </p>
{:else}
  <p>
    {#if browser.family === 'safari'}
      There is no version of the extension for Safari.
    {:else}
      Browsers on phones and tablets cannot load this extension.
    {/if}
    Feeds that allow web pages still work here, and so do most WordPress sites. For the rest, open Tidings on a
    computer in Chrome, Edge, Brave or Firefox.
  </p>
{/if}

<style>
  ol {
    display: grid;
    gap: 0.5rem;
    padding-left: 1.5rem;
  }

  li::marker {
    color: var(--accent);
    font-weight: 650;
  }

  b {
    font-weight: 600;
  }

  code {
    padding: 0.1em 0.35em;
    border-radius: 4px;
    background: var(--sunken);
    font: 0.875em var(--font-mono);
    overflow-wrap: anywhere;
    user-select: all;
  }
</style>
