<script lang="ts">
  import { corsRuleFor, type Entry } from '../../app/sync/devices.ts'
  import { t } from '../../app/text/messages.ts'
  import { useApp } from '../context.ts'
  import CopyButton from './CopyButton.svelte'

  /** `bare` leaves out the words on where the rule goes. */
  const { entry, bare }: { entry?: Entry; bare?: boolean } = $props()
  const app = useApp()
</script>

{#await corsRuleFor(app, entry) then { form, text }}
  <div class="rule">
    {#if !bare}<p>{t(`devices.cors.${form}`)}</p>{/if}
    <pre dir="ltr">{text}</pre>
    <CopyButton {text} />
  </div>
{/await}

<style>
  .rule {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    justify-items: start;
    gap: 0.5rem;
    width: 100%;
    margin-block: 0.25rem;
  }

  pre {
    width: 100%;
    margin: 0;
    padding: 0.625rem 0.75rem;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    font: 0.75rem / 1.45 var(--font-mono);
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
</style>
