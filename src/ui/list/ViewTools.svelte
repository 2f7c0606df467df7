<script lang="ts">
  import Plus from '@lucide/icons/icons/plus'
  import type { Component } from 'svelte'
  import { READ_LATER, sameTag } from '../../app/keeping/tags.ts'
  import { useApp } from '../context.ts'
  import Icon from '../controls/Icon.svelte'
  import OnDemand from '../controls/OnDemand.svelte'
  import { t } from '../../app/text/messages.ts'

  const app = useApp()
  const view = $derived(app.list.view)
  const loadSearchTools = (): Promise<{ default: Component }> => import('./SearchTools.svelte')
</script>

{#if view?.kind === 'search'}
  <div><OnDemand load={loadSearchTools} /></div>
{:else if view?.kind === 'tag' && sameTag(view.name, READ_LATER)}
  <div>
    <button type="button" class="button quiet" onclick={() => (app.dialog = { name: 'save' })}>
      <Icon icon={Plus} size={16} />{t('list.savePage')}
    </button>
  </div>
{/if}

<style>
  /* It has its height before it has its content, so that the rows do not move. */
  div {
    box-sizing: content-box;
    min-height: var(--target);
    margin-top: -0.25rem;
    padding-block: 0 0.375rem;
    padding-inline: 0.75rem 0.5rem;
  }
</style>
