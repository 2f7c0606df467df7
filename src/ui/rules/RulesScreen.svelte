<script lang="ts">
  import Funnel from '@lucide/svelte/icons/funnel'
  import { ACTIONS, applyToStored, deleteRule, scopeName } from '../../app/feeds/rules.ts'
  import { count } from '../../app/format.ts'
  import { useApp } from '../context.ts'
  import Empty from '../controls/Empty.svelte'
  import Menu from '../controls/Menu.svelte'
  import Page from '../controls/Page.svelte'
  import RuleEditor from './RuleEditor.svelte'

  const app = useApp()
  const { catalog } = app
  const rules = $derived(catalog.settings.rules)
  /** The index of the rule in the editor; past the end for a new one. */
  let editing: number | undefined = $state()
</script>

{#snippet create()}
  <button type="button" class="button primary" onclick={() => (editing = rules.length)}>New rule</button>
{/snippet}

<Page title="Rules">
  <div class="stack">
    {#if rules.length === 0}
      <Empty
        icon={Funnel}
        title="No rules yet"
        text="A rule hides, marks read or stars each new article that matches a search."
      >
        {@render create()}
      </Empty>
    {:else}
      <div class="line">
        <p class="hint">Rules run on each new article, from the top down.</p>
        {@render create()}
      </div>
      <ul aria-label="Rules">
        {#each rules as rule, index (index)}
          <li class="line">
            <div class="spring">
              <p><strong>{ACTIONS[rule.action].label}</strong> what matches <code>{rule.query}</code></p>
              <p class="hint">{scopeName(rule.scope, catalog)}</p>
            </div>
            <Menu
              label="Options for {rule.query}"
              items={[
                { label: 'Edit', run: () => (editing = index) },
                { label: 'Apply to stored articles', run: () => applyToStored(app, rule) },
                { label: 'Delete', danger: true, apart: true, run: () => deleteRule(app, index) },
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
{#if editing !== undefined}<RuleEditor index={editing} onclose={() => (editing = undefined)} />{/if}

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
