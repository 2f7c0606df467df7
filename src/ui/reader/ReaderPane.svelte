<script lang="ts">
  import BookOpen from '@lucide/icons/icons/book-open'
  import CircleAlert from '@lucide/icons/icons/circle-exclamation-point'
  import type { Component } from 'svelte'
  import { t } from '../../app/text/messages.ts'
  import { useApp } from '../context.ts'
  import Empty from '../controls/Empty.svelte'
  import OnDemand from '../controls/OnDemand.svelte'
  import { layout } from '../layout/layout.ts'
  import { isNewcomer } from '../../app/catalog/newcomer.ts'
  import { stirred } from '../controls/stirred.svelte.ts'

  const app = useApp()
  const { story, list, navigation } = app
  const loadInvitation = (): Promise<{ default: Component }> => import('../discover/Invitation.svelte')
  const loadReader = (): Promise<{ default: Component }> => import('./Reader.svelte')

  // Fetched at the first sign of life, so that the first story opens at once.
  $effect(() => {
    if (stirred()) loadReader().catch(() => {})
  })
</script>

<section aria-label={t('reader.pane')}>
  {#if story.article}
    <OnDemand load={loadReader} />
  {:else if story.missing}
    <Empty icon={CircleAlert} title={t('reader.missing')} text={t('reader.missingHint')}>
      <button type="button" class="button" onclick={() => navigation.close()}>
        {t('reader.backToList')}
      </button>
    </Empty>
  {:else if story.id === undefined && list.view && layout.panes > 1 && isNewcomer(app)}
    <OnDemand load={loadInvitation} />
  {:else if story.id === undefined && list.ids.length > 0}
    <div class="idle">
      <Empty icon={BookOpen} title={t('reader.choose')} text={t('reader.chooseHint')} />
    </div>
  {/if}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    min-width: 0;
    background: var(--surface);
  }

  .idle {
    margin-top: 6.4rem;
  }
</style>
