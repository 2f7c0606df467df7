<script lang="ts">
  import { formatDate } from '../../app/text/format.ts'
  import type { Article, KeptText } from '../../library/index.ts'
  import { t } from '../../app/text/messages.ts'
  import { useApp } from '../context.ts'

  const { article }: { article: Article } = $props()
  const { fullText } = useApp()
  const kept = $derived(article.body?.kept ?? [])
  const shown = $derived(fullText.keptTextOf(article))

  function say(key: 'reader.version' | 'reader.showVersion', { chosen, replacedAt }: KeptText): string {
    const kind = chosen ? (article.starred ? 'starred' : 'kept') : 'earlier'
    const isDated = kept.length > 1 && replacedAt > 0
    const dated = key === 'reader.version' ? 'reader.versionUntil' : 'reader.showVersionUntil'
    return isDated ? t(dated, { kind, date: formatDate(replacedAt) }) : t(key, { kind })
  }
</script>

{#if kept.length > 0}
  <div class="hint">
    <p role="status">
      {shown ? say('reader.version', shown) : t('reader.version', { kind: 'latest' })}
    </p>
    {#each kept.filter((text) => text !== shown) as text (text)}
      <button type="button" class="button quiet" onclick={() => fullText.showKept(article, text)}>
        {say('reader.showVersion', text)}
      </button>
    {/each}
    {#if shown}
      <button type="button" class="button quiet" onclick={() => fullText.showKept(article)}>
        {t('reader.showLatest')}
      </button>
    {/if}
  </div>
{/if}

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    margin-block: -0.5rem 1rem;
    margin-inline: -0.625rem;
  }

  p {
    flex: 1 1 16rem;
    margin-inline: 0.625rem;
  }
</style>
