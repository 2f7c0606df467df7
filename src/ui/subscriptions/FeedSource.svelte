<script lang="ts">
  import { tick } from 'svelte'
  import { Virtualizer, type VirtualizerHandle } from 'virtua/svelte'

  import { failureOf } from '../../app/platform/worker.ts'
  import type { Warning } from '../../feed/index.ts'
  import type { Failure, Subscription } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import Section from '../controls/Section.svelte'
  import Trouble from '../controls/Trouble.svelte'
  import { describe, t } from '../../app/text/messages.ts'
  import { fetchSource } from '../../app/subscriptions/inspecting.ts'

  /** A whole feed may be one line, which is shown in parts of this length. */
  const PART = 2000

  const { feed }: { feed: Subscription } = $props()
  const app = useApp()
  let parts: { line: number; text: string; first: boolean }[] = $state.raw([])
  let warnings: Warning[] = $state.raw([])
  let failure: Failure | undefined = $state.raw()
  let busy = $state(false)
  let view: VirtualizerHandle | undefined = $state()

  const reveal = (line: number): void =>
    view?.scrollToIndex(
      parts.findIndex((part) => part.line === line),
      { align: 'center' },
    )

  async function load(): Promise<void> {
    busy = true
    try {
      const source = await fetchSource(app, feed)
      failure = 'failure' in source ? source.failure : undefined
      warnings = 'preview' in source ? source.preview.warnings : []
      parts = source.lines.flatMap((text, index) =>
        Array.from({ length: Math.ceil(text.length / PART) || 1 }, (_, i) => ({
          line: index + 1,
          text: text.slice(i * PART, (i + 1) * PART),
          first: i === 0,
        })),
      )
      await tick()
      if (warnings[0]) reveal(warnings[0].line)
    } catch (thrown) {
      failure = failureOf(thrown)
    }
    busy = false
  }
</script>

<Section title={t('source.title')}>
  {#if failure}<Trouble {failure} fresh />{/if}
  {#if parts.length === 0}
    <div class="line">
      <p class="hint">{t('source.hint')}</p>
      <button type="button" class="button" disabled={busy} onclick={load}>{t('source.show')}</button>
    </div>
  {:else}
    {#if !failure}<p class="hint" role="status">
        {t('source.count', { count: warnings.length })}
      </p>{/if}
    {#if warnings.length > 0}
      <ul aria-label={t('source.warnings')}>
        {#each warnings as warning, i (i)}
          <li>
            <button type="button" class="button quiet" onclick={() => reveal(warning.line)}>
              {t('source.line', { line: warning.line })}
            </button>{describe(warning)}
          </li>
        {/each}
      </ul>
    {/if}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div class="scrolls" role="group" aria-label={t('source.text')} tabindex="0">
      <Virtualizer bind:this={view} data={parts}>
        {#snippet children({ line, text, first })}
          {@const here = warnings.filter((warning) => warning.line === line)}
          <div class="row" class:faulty={here.length > 0}>
            <span class="number">{first ? line : ''}</span>
            <div>
              <code>{text}</code>
              {#each first ? here : [] as warning, i (i)}<p>{describe(warning)}</p>{/each}
            </div>
          </div>
        {/snippet}
      </Virtualizer>
    </div>
  {/if}
</Section>

<style>
  ul {
    max-height: 11rem;
    padding: 0;
    overflow: auto;
    font-size: 0.875rem;
  }

  li {
    display: flex;
    align-items: center;
  }

  .scrolls {
    height: min(28rem, 65dvh);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--side);
    overflow-anchor: none;
  }

  .row {
    display: grid;
    grid-template-columns: 3rem minmax(0, 1fr);
    gap: 0.75rem;
    padding-inline-end: 0.5rem;
    font: 0.75rem/1.25rem var(--font-mono);
  }

  .faulty {
    background: var(--mark);
  }

  .number {
    text-align: end;
    user-select: none;
  }

  .row:not(.faulty) .number {
    color: var(--muted);
  }

  code {
    font: inherit;
    overflow-wrap: anywhere;
    tab-size: 2;
    white-space: pre-wrap;
  }

  .row p {
    font-family: var(--font-ui);
    font-weight: 650;
  }
</style>
