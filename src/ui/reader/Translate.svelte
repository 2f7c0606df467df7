<script lang="ts">
  import { untrack } from 'svelte'
  import { openTranslator, translationOffer, type LanguagePair } from '../../app/reading/translator.ts'
  import { locale } from '../../app/text/language.ts'
  import { t } from '../../app/text/messages.ts'
  import { addTranslations, removeTranslations } from '../../article/translate.ts'
  import type { Article } from '../../library/index.ts'
  import { useApp } from '../context.ts'

  const { article }: { article: Article } = $props()
  const { platform, fullText } = useApp()
  const body = $derived(article.body)
  const textShown = $derived(fullText.keptTextOf(article) ?? (fullText.state.shown && body?.fullText))
  let offer: LanguagePair | undefined = $state.raw()
  let status = $state('')
  let control: AbortController | undefined = $state.raw()

  // Another text is drawn afresh, and so starts untranslated.
  $effect(() => {
    void textShown
    let isCurrent = true
    const story = {
      language: body?.language,
      sample: untrack(() => `${article.title} ${article.excerpt}`.trim()),
    }
    void translationOffer(platform.window, story).then((found) => isCurrent && (offer = found))
    return () => {
      isCurrent = false
      stop()
    }
  })

  function stop(): void {
    control?.abort()
    control = undefined
    status = ''
  }

  async function translate(story: Element, pair: LanguagePair): Promise<void> {
    const { signal } = (control = new AbortController())
    signal.addEventListener('abort', () => removeTranslations(story))
    try {
      status = t('translation.preparing')
      const translator = await openTranslator(platform.window, pair, signal)
      signal.throwIfAborted()
      status = t('translation.working')
      for (const part of story.querySelectorAll('header > :is(h2, .subtitle), .prose'))
        await addTranslations(part, pair.targetLanguage, async (text) => {
          const translated = await translator.translate(text, { signal })
          signal.throwIfAborted()
          return translated
        })
      translator.destroy()
      status = t('translation.done')
    } catch (thrown) {
      if (signal.aborted) return
      // This also frees the translator.
      stop()
      status = t('translation.failed', { reason: (thrown as Error).message })
    }
  }

  const nameOf = (tag: string): string =>
    new Intl.DisplayNames(locale, { type: 'language' }).of(tag.split('-')[0]!) ?? tag
</script>

{#if offer}
  <div class="cluster">
    <button
      type="button"
      class="button"
      onclick={({ currentTarget }) =>
        control ? stop() : translate(currentTarget.closest('article')!, offer!)}
    >
      {control ? t('translation.remove') : t('translation.offer', { language: nameOf(offer.sourceLanguage) })}
    </button>
    <span class="hint" role="status">{status}</span>
  </div>
{/if}

<style>
  div {
    margin-block-end: 1.25rem;
  }

  :global(article .translation) {
    display: block;
    margin-block-start: 0.4em;
    padding-inline-start: 0.75rem;
    border-inline-start: 3px solid var(--accent);
  }
</style>
