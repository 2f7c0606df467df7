<script lang="ts">
  import { untrack } from 'svelte'
  import { ACTIONS, allScopes, applyToStored, saveRule, scopeKey, scopeName } from '../../app/rules/rules.ts'
  import { allTags } from '../../app/keeping/tags.ts'
  import type { Rule } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import Choice from '../controls/Choice.svelte'
  import FormDialog from '../controls/FormDialog.svelte'
  import Setting from '../controls/Setting.svelte'
  import Switch from '../controls/Switch.svelte'
  import RulePreview from './RulePreview.svelte'
  import { t } from '../../app/text/messages.ts'

  const FIELDS = ['title:', 'author:', 'category:', 'link:', 'body:']

  const { opened, onclose }: { opened: Rule; onclose: () => void } = $props()
  const app = useApp()
  const { catalog } = app
  const given = untrack(() => opened)
  let rule: Rule = $state.raw(given)
  let stored = $state(false)
  let input: HTMLInputElement
  // A rule may name a feed or folder that is gone, and must not lose it by being opened.
  const scopes = new Map([...allScopes(catalog), given.scope].map((scope) => [scopeKey(scope), scope]))
  const places = [...scopes].map(([value, scope]) => ({ value, label: scopeName(scope, catalog) }))

  function insert(field: string): void {
    rule = { ...rule, query: `${rule.query.trim()} ${field}`.trimStart() }
    input.focus()
  }

  async function save(): Promise<void> {
    const saved = await saveRule(app, rule)
    if (stored) app.try(applyToStored(app, saved))
  }
</script>

<FormDialog title={given.id ? t('rules.edit') : t('rules.new')} action={t('rules.save')} {save} {onclose}>
  <div class="field">
    <label for="rule-query">{t('rules.query')}</label>
    <input
      id="rule-query"
      type="text"
      autocapitalize="off"
      spellcheck="false"
      required
      placeholder={t('rules.example')}
      aria-describedby="rule-hint"
      bind:this={input}
      bind:value={() => rule.query, (query) => (rule = { ...rule, query })}
    />
    <p id="rule-hint" class="hint">
      {t('rules.queryHint')}
    </p>
    <div class="fields">
      {#each FIELDS as field (field)}<button type="button" class="button quiet" onclick={() => insert(field)}>
          <bdi>{field}</bdi>
        </button>{/each}
    </div>
  </div>
  <Switch
    label={t('rules.wholeWords')}
    hint={rule.wholeWords ? t('rules.wholeWordsOn') : t('rules.wholeWordsOff')}
    checked={!!rule.wholeWords}
    onchange={(wholeWords) => (rule = { ...rule, wholeWords })}
  />
  <Choice
    label={t('rules.scope')}
    value={scopeKey(rule.scope)}
    options={places}
    onchange={(key) => (rule = { ...rule, scope: scopes.get(key)! })}
  />
  <Choice
    label={t('rules.action')}
    value={rule.action}
    options={Object.entries(ACTIONS).map(([value, { label }]) => ({ value: value as Rule['action'], label }))}
    onchange={(action) => (rule = { ...rule, action })}
  />
  {#if rule.action === 'tag'}
    <Setting label={t('rules.tagName')}>
      {#snippet children(attributes)}
        <input
          class="tag"
          type="text"
          list="rule-tags"
          maxlength="100"
          autocomplete="off"
          required
          {...attributes}
          bind:value={() => rule.tag ?? '', (tag) => (rule = { ...rule, tag })}
        />
      {/snippet}
    </Setting>
    <datalist id="rule-tags">
      {#each allTags(catalog.counts) as name (name)}<option value={name}></option>{/each}
    </datalist>
  {/if}
  <Switch label={t('rules.alsoStored')} checked={stored} onchange={(on) => (stored = on)} />
  <RulePreview {rule} />
</FormDialog>

<style>
  .tag {
    width: min(11.5rem, 52%);
  }

  .fields {
    display: flex;
    flex-wrap: wrap;
    margin-inline-start: -0.5rem;

    button {
      padding-inline: 0.5rem;
    }
  }
</style>
