<script lang="ts">
  import Funnel from '@lucide/icons/icons/funnel'
  import { applyToStored, deleteRule, scopeName } from '../../app/rules/rules.ts'
  import type { Rule } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import Empty from '../controls/Empty.svelte'
  import Menu from '../controls/Menu.svelte'
  import Page from '../layout/Page.svelte'
  import RuleEditor from './RuleEditor.svelte'
  import { t } from '../../app/text/messages.ts'
  import Message from '../controls/Message.svelte'

  const NEW: Rule = { query: '', action: 'hidden', scope: { kind: 'all' }, wholeWords: true }

  const app = useApp()
  const { catalog } = app
  const rules = $derived(catalog.settings.rules)
  let editing: Rule | undefined = $state.raw()
</script>

{#snippet create()}
  <button type="button" class="button primary" onclick={() => (editing = NEW)}>{t('rules.new')}</button>
{/snippet}

<Page title={t('rules.title')}>
  <div class="stack">
    {#if rules.length === 0}
      <Empty icon={Funnel} title={t('rules.empty')} text={t('rules.emptyHint')}>
        {@render create()}
      </Empty>
    {:else}
      <div class="line">
        <p class="hint">{t('rules.order')}</p>
        {@render create()}
      </div>
      <ul aria-label={t('rules.title')}>
        {#each rules as rule (rule.id)}
          <li class="line">
            <div class="spring">
              <p>
                <Message
                  key={`rules.summary.${rule.action}`}
                  values={{ query: rule.query, tag: rule.tag ?? '' }}
                >
                  {#snippet slot(text)}<strong><bdi>{text}</bdi></strong>{/snippet}
                </Message>
              </p>
              <p class="hint">
                {scopeName(rule.scope, catalog)}{rule.wholeWords ? '' : ` · ${t('rules.longerWords')}`}
              </p>
            </div>
            <Menu
              label={t('feeds.options', { title: rule.query })}
              items={[
                { label: t('rules.editOne'), run: () => (editing = rule) },
                { label: t('rules.apply'), run: () => applyToStored(app, rule) },
                { label: t('common.delete'), danger: true, apart: true, run: () => deleteRule(app, rule) },
              ]}
            />
          </li>
        {/each}
      </ul>
    {/if}
    {#if catalog.counts.hidden > 0}<div>
        <a class="button" href="#/hidden">{t('rules.seeHidden', { count: catalog.counts.hidden })}</a>
      </div>{/if}
  </div>
</Page>
{#if editing}<RuleEditor opened={editing} onclose={() => (editing = undefined)} />{/if}

<style>
  ul {
    padding: 0;
    border-top: 1px solid var(--line);
  }

  li {
    padding-block: 0.625rem;
    border-bottom: 1px solid var(--line);
    overflow-wrap: anywhere;
  }

  li :global(code) {
    padding: 0.1rem 0.35rem;
    border-radius: 5px;
    background: var(--sunken);
    font: 0.875rem var(--font-mono);
  }
</style>
