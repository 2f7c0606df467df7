<script lang="ts">
  import { preview as previewOf } from '../../app/rules/rules.ts'
  import { headlineOf } from '../../app/reading/titles.ts'
  import type { Rule, RulePreview } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import QueryProblem from '../list/QueryProblem.svelte'
  import { t } from '../../app/text/messages.ts'

  const TYPING_MS = 250

  const { rule }: { rule: Rule } = $props()
  const app = useApp()
  let preview: (RulePreview & { query: string }) | undefined = $state.raw()

  $effect(() => {
    const asked = rule
    let wanted = true
    const look = async (): Promise<void> => {
      const found = asked.query.trim() ? await previewOf(app, asked, () => wanted) : undefined
      if (wanted) preview = found && { ...found, query: asked.query }
    }
    const timer = setTimeout(() => app.try(look()), TYPING_MS)
    return () => {
      wanted = false
      clearTimeout(timer)
    }
  })
</script>

<div role="status" hidden={!preview?.problem}>
  {#if preview?.problem}<QueryProblem query={preview.query} problem={preview.problem} />{/if}
</div>
<div class="callout" hidden={!!preview?.problem}>
  <p role="status" class:muted={!preview}>
    {#if !preview}{t('rules.previewHint')}
    {:else if preview.count === 0}{t('rules.noMatch')}
    {:else}<strong>
        {t(preview.more ? 'rules.matchesOver' : 'rules.matchCount', { count: preview.count })}
      </strong>{/if}
  </p>
  {#if preview?.rows.length}
    <ul aria-label={t('rules.matches')}>
      {#each preview.rows as row (row.id)}
        <li class="clip">
          <bdi>{headlineOf(row).headline}</bdi> <span class="muted">· {row.feedTitle}</span>
        </li>
      {/each}
    </ul>
  {/if}
</div>

<style>
  .callout {
    grid-template-columns: minmax(0, 1fr);
  }

  [hidden] {
    display: none;
  }

  ul {
    width: 100%;
    padding: 0;
    line-height: 1.6;
  }
</style>
