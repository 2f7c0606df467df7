<script lang="ts">
  import ArrowLeft from '@lucide/icons/icons/arrow-left'
  import Bookmark from '@lucide/icons/icons/bookmark'
  import ChevronDown from '@lucide/icons/icons/chevron-down'
  import ChevronUp from '@lucide/icons/icons/chevron-up'
  import Circle from '@lucide/icons/icons/circle'
  import CircleDot from '@lucide/icons/icons/circle-dot'
  import FileText from '@lucide/icons/icons/file-text'
  import Star from '@lucide/icons/icons/star'
  import type { Article } from '../../library/index.ts'
  import { t } from '../../app/text/messages.ts'
  import { useApp } from '../context.ts'
  import IconButton from '../controls/IconButton.svelte'
  import { layout } from '../layout/layout.ts'
  import StoryMenu from './StoryMenu.svelte'
  import { isForLater } from '../../app/keeping/tags.ts'
  import { toggleAll } from '../../app/reading/bulk.ts'

  const { article }: { article: Article } = $props()
  const app = useApp()
  const { navigation, marking } = app
</script>

<div class="bar" data-part={layout.panes === 1 ? 'thumb-bar' : undefined}>
  {#if layout.panes === 1}<h1 class="unseen">{article.feedTitle}</h1>
    <IconButton icon={ArrowLeft} label={t('reader.back')} onclick={() => navigation.close()} />{/if}
  <IconButton
    icon={ChevronUp}
    label={t('reader.previous')}
    shortcut="k"
    onclick={() => app.try(navigation.step(-1))}
  />
  <IconButton
    icon={ChevronDown}
    label={t('reader.next')}
    shortcut="j"
    onclick={() => app.try(navigation.step(1))}
  />
  <span class="spring"></span>
  {#if article.url}
    <IconButton
      icon={FileText}
      label={t('reader.fullText')}
      shortcut="f"
      aria-pressed={!!article.body?.fullText && app.fullText.state.shown}
      onclick={() => app.try(app.fullText.toggle())}
    />
  {/if}
  <IconButton
    icon={article.read ? Circle : CircleDot}
    label={article.read ? t('reader.markUnread') : t('reader.markRead')}
    shortcut="m"
    onclick={() => app.try(marking.toggle(article.id, 'read'))}
  />
  <IconButton
    icon={Bookmark}
    label={t('common.readLater')}
    shortcut="l"
    aria-pressed={isForLater(article)}
    filled={isForLater(article)}
    onclick={() => app.try(toggleAll(app, [article.id], 'later'))}
  />
  <IconButton
    icon={Star}
    label={t('reader.star')}
    shortcut="s"
    aria-pressed={article.starred}
    filled={article.starred}
    onclick={() => app.try(marking.toggle(article.id, 'starred'))}
  />
  <StoryMenu {article} />
</div>

<style>
  .bar {
    border-bottom: 1px solid var(--line);
  }

  [data-part='thumb-bar'] {
    position: fixed;
    inset: auto 0 0;
    box-sizing: content-box;
    justify-content: space-between;
    gap: 0;
    height: calc(var(--bar) - 1px);
    padding: 0 0.25rem env(safe-area-inset-bottom);
    border-top: 1px solid var(--line);
    border-bottom: 0;
    background: var(--side);

    .spring {
      display: none;
    }

    /* Eight controls fit even the narrowest phone. */
    :global(.icon-button) {
      min-width: min(var(--target), 12.2vw);
    }
  }
</style>
