<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check'
  import Puzzle from '@lucide/svelte/icons/puzzle'
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert'
  import { useApp } from '../context.ts'
  import Page from '../controls/Page.svelte'
  import Section from '../controls/Section.svelte'
  import { browserOf } from './browser.ts'
  import DownloadButton from './DownloadButton.svelte'
  import Steps from './Steps.svelte'

  const STATES = {
    absent: {
      Icon: Puzzle,
      title: 'The extension is not connected',
      text: 'Once it is loaded, Tidings notices and fetches your blocked feeds by itself.',
    },
    ready: {
      Icon: CircleCheck,
      title: 'The extension is connected',
      text: 'Blocked feeds are fetched through it. There is nothing more to do.',
    },
    incompatible: {
      Icon: TriangleAlert,
      title: 'The extension does not match this version of Tidings',
      text: 'Remove it from your browser, then download and load it again.',
    },
  }

  const app = useApp()
  const browser = browserOf(navigator)
  const loadable = browser.family === 'chromium' || browser.family === 'firefox'
  const { Icon, title, text } = $derived(STATES[app.extension])
  const ready = $derived(app.extension === 'ready')
</script>

<Page title="Companion extension">
  <div class="stack">
    <p>
      Many sites publish a feed but do not let other web pages read it, and Tidings is a web page. Most
      readers get around that with a server, which sees everything you follow. Tidings has a small extension
      instead, so feeds still go straight from the publisher to you.
    </p>
    <div class="state {app.extension}" role="status">
      <Icon size={22} />
      <p><strong>{title}</strong>{text}</p>
    </div>
  </div>

  <Section title={!loadable ? 'In this browser' : ready ? 'To load it again' : 'Set it up'}>
    <Steps {browser} />
    <DownloadButton primary={loadable && !ready} forChromium={browser.family === 'chromium'} />
  </Section>

  <Section title="What it can do">
    <p>
      Your browser will say that it can read every site, because a feed can be on any of them. It keeps to
      these rules:
    </p>
    <ul>
      <li>
        It comes paired with <strong>{location.origin}</strong> and answers no other site, unless you allow one
        on its options page.
      </li>
      <li>It only reads, and never sends your cookies or logins.</li>
      <li>It refuses addresses on your own computer or network, except one that you typed or approved.</li>
      <li>It keeps no history and reports to no one.</li>
    </ul>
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

  .ready {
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

  ul {
    display: grid;
    gap: 0.375rem;
    padding-left: 1.5rem;
  }
</style>
