<script lang="ts">
  import { untrack } from 'svelte'
  import { ACTIONS, allScopes, applyToStored, scopeKey, scopeName } from '../../app/feeds/rules.ts'
  import type { Flag, Rule } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import Choice from '../controls/Choice.svelte'
  import FormDialog from '../controls/FormDialog.svelte'
  import Switch from '../controls/Switch.svelte'
  import RulePreview from './RulePreview.svelte'

  const FIELDS = ['title:', 'author:', 'category:', 'link:', 'body:']

  const { index, onclose }: { index: number; onclose: () => void } = $props()
  const app = useApp()
  const { catalog } = app
  const given = untrack(() => catalog.settings.rules[index])
  let rule: Rule = $state.raw(given ?? { query: '', action: 'hidden', scope: { kind: 'all' } })
  let stored = $state(false)
  let input: HTMLInputElement
  // A rule may name a feed or folder that is gone, and must not lose it by being opened.
  const scopes = new Map(
    [...allScopes(catalog), ...(given ? [given.scope] : [])].map((scope) => [scopeKey(scope), scope]),
  )
  const places = [...scopes].map(([value, scope]) => ({ value, label: scopeName(scope, catalog) }))

  function insert(field: string): void {
    rule = { ...rule, query: `${rule.query.trim()} ${field}`.trimStart() }
    input.focus()
  }

  async function save(): Promise<void> {
    const finished = { ...rule, query: rule.query.trim() }
    if (!/[\p{L}\p{N}]/u.test(finished.query.replace(/\w+:/g, '')))
      throw new Error('A rule needs a word to look for.')
    await app.configure({ rules: catalog.settings.rules.toSpliced(index, 1, finished) })
    if (stored) await applyToStored(app, finished)
  }
</script>

<FormDialog title={given ? 'Edit rule' : 'New rule'} action="Save" {save} {onclose}>
  <div class="field">
    <label for="rule-query">When an article matches</label>
    <input
      id="rule-query"
      type="text"
      autocapitalize="off"
      spellcheck="false"
      required
      placeholder="title:sponsored"
      aria-describedby="rule-hint"
      bind:this={input}
      bind:value={() => rule.query, (query) => (rule = { ...rule, query })}
    />
    <p id="rule-hint" class="hint">
      As in Search: every word must be there, "phrases" go in quotes, and a minus sign excludes.
    </p>
    <div class="fields">
      {#each FIELDS as field (field)}<button type="button" class="button quiet" onclick={() => insert(field)}>
          {field}
        </button>{/each}
    </div>
  </div>
  <Choice
    label="In"
    value={scopeKey(rule.scope)}
    options={places}
    onchange={(key) => (rule = { ...rule, scope: scopes.get(key)! })}
  />
  <Choice
    label="Then"
    value={rule.action}
    options={Object.entries(ACTIONS).map(([value, { label }]) => ({ value: value as Flag, label }))}
    onchange={(action) => (rule = { ...rule, action })}
  />
  <Switch label="Also apply it to stored articles" checked={stored} onchange={(on) => (stored = on)} />
  <RulePreview {rule} />
</FormDialog>

<style>
  .fields {
    display: flex;
    flex-wrap: wrap;
    margin-left: -0.5rem;

    button {
      padding-inline: 0.5rem;
    }
  }
</style>
