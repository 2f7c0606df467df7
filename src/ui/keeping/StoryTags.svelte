<script lang="ts">
  import X from '@lucide/icons/icons/x'
  import { tagHref, tagLabel } from '../../app/keeping/tags.ts'
  import type { Article } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import Icon from '../controls/Icon.svelte'
  import { untag } from '../../app/keeping/tagging.ts'
  import { t } from '../../app/text/messages.ts'

  const { article }: { article: Article } = $props()
  const app = useApp()
</script>

{#if article.tags.length > 0}
  <ul aria-label={t('tags.title')}>
    {#each article.tags as tag (tag)}
      <li>
        <a href={tagHref(tag)}><bdi class="clip">{tagLabel(tag)}</bdi></a>
        <button
          type="button"
          class="icon-button"
          aria-label={t('common.removeTag', { tag: tagLabel(tag) })}
          onclick={() => app.try(untag(app, article.id, tag))}
        >
          <Icon icon={X} size={14} />
        </button>
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    display: flex;
    flex-wrap: wrap;
    column-gap: 0.375rem;
    padding: 0 0 0.25rem;
  }

  /* The pill is lower than what can be pressed. */
  li {
    position: relative;
    display: flex;
    min-width: 0;
    isolation: isolate;

    &::before {
      position: absolute;
      z-index: -1;
      inset: calc(50% - 0.875rem) 0;
      border-radius: 1rem;
      background: var(--sunken);
      content: '';
    }
  }

  a {
    display: flex;
    align-items: center;
    min-width: var(--target);
    padding-inline-start: 0.75rem;
    color: inherit;
    font-size: 0.8125rem;
    font-weight: 500;
    text-decoration: none;
  }

  .icon-button:not(:disabled):hover {
    background: none;
    color: var(--text);
  }
</style>
