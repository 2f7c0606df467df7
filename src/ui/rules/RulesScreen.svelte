<script lang="ts">
  import Funnel from '@lucide/icons/icons/funnel'
  import { ACTIONS, applyToStored, deleteRule, scopeName } from '../../app/rules/rules.ts'
  import { count } from '../../app/text/format.ts'
  import type { Rule } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import Empty from '../controls/Empty.svelte'
  import Menu from '../controls/Menu.svelte'
  import Page from '../layout/Page.svelte'
  import RuleEditor from './RuleEditor.svelte'

  const NEW: Rule = { query: '', action: 'hidden', scope: { kind: 'all' }, wholeWords: true }

  const app = useApp()
  const { catalog } = app
  const rules = $derived(catalog.settings.rules)
  let editing: Rule | undefined = $state.raw()
</script>

{#snippet create()}
  <button type="button" class="button primary" onclick={() => (editing = NEW)}>New rule</button>
{/snippet}

<Page title="Rules">
  <div class="stack">
    {#if rules.length === 0}
      <Empty
        icon={Funnel}
        title="No rules yet"
        text="A rule hides, marks read, stars or tags each new article that matches a search."
      >
        {@render create()}
      </Empty>
    {:else}
      <div class="line">
        <p class="hint">Rules run on each new article, from the top down.</p>
        {@render create()}
      </div>
      <ul aria-label="Rules">
        {#each rules as rule (rule.id)}
          <li class="line">
            <div class="spring">
              <p>
                <strong>{ACTIONS[rule.action].label}</strong> what matches
                <code>{rule.query}</code>{#if rule.action === 'tag'}&#32;as <strong>
                    <bdi>{rule.tag}</bdi>
                  </strong>{/if}
              </p>
              <p class="hint">
                {scopeName(rule.scope, catalog)}{rule.wholeWords ? '' : ' · also longer words that begin so'}
              </p>
            </div>
            <Menu
              label="Options for {rule.query}"
              items={[
                { label: 'Edit', run: () => (editing = rule) },
                { label: 'Apply to stored articles', run: () => applyToStored(app, rule) },
                { label: 'Delete', danger: true, apart: true, run: () => deleteRule(app, rule) },
              ]}
            />
          </li>
        {/each}
      </ul>
    {/if}
    {#if catalog.counts.hidden > 0}<div>
        <a class="button" href="#/hidden">See {count(catalog.counts.hidden, 'hidden article')}</a>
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

  code {
    padding: 0.1rem 0.35rem;
    border-radius: 5px;
    background: var(--sunken);
    font: 0.875rem var(--font-mono);
  }
</style>
