<script lang="ts">
  import { needsExtension } from '../../app/health/remedies.ts'
  import { t } from '../../app/text/messages.ts'
  import { isPartial } from '../../article/full-text/partial.ts'
  import type { Article } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import PageWays from '../controls/PageWays.svelte'

  const { article }: { article: Article } = $props()
  const app = useApp()
  const { fullText } = app
  const { shown, busy, failure, refused } = $derived(fullText.state)
  const stored = $derived(article.body?.fullText)
  const asked = $derived(!stored && app.sync.devices ? article.fields.wantsFullText : undefined)
  const text = $derived((shown && stored) || article.body)
</script>

{#snippet action(label: string, run: () => Promise<unknown>)}
  <button type="button" class="button quiet" onclick={() => app.try(run())}>{label}</button>
{/snippet}

{#if busy}
  <p class="hint" role="status">{t('fullText.busy')}</p>
{:else}
  {#if failure}
    <div class="callout" role="alert">
      <p>
        <strong>{t(stored ? 'fullText.failedAgain' : 'fullText.failed')}</strong>
        {failure.message}
      </p>
      {#if needsExtension(failure)}<PageWays kind={failure.kind} />{/if}
      <div class="actions">
        {@render action(t('fullText.retry'), () => fullText.fetch())}
        {#if refused}{@render action(t('fullText.anyway'), () => fullText.useRefused())}{/if}
      </div>
    </div>
  {:else if asked !== undefined}
    <div class="callout" role="status">
      <p>{t(asked ? 'devices.textWaits' : 'devices.textFailed')}</p>
      <div class="actions">
        {#if asked}
          {@render action(t('syncing.now'), () => app.sync.run({ byHand: true }))}
        {:else}
          {@render action(t('fullText.retry'), () => fullText.fetch())}
        {/if}
      </div>
    </div>
  {/if}
  {#if stored}
    <div class="hint source">
      <p>{t(shown ? 'fullText.fromPage' : 'fullText.fromFeed')}</p>
      <div class="actions">
        {@render action(t(shown ? 'fullText.showFeed' : 'fullText.showPage'), () => fullText.toggle())}
        {#if !failure}{@render action(t('fullText.again'), () => fullText.fetch())}{/if}
      </div>
    </div>
  {/if}
  {#if text && isPartial(text.html)}<p class="callout" role="status">{t('fullText.partial')}</p>{/if}
{/if}

<style>
  .hint,
  .callout {
    margin-block: -0.5rem 1rem;
  }

  .source,
  .actions {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
  }

  .source {
    column-gap: 1rem;
  }

  .actions {
    justify-content: start;
    margin-inline: -0.625rem;
  }
</style>
