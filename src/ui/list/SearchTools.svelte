<script lang="ts">
  import { savedAs, saveSearch } from '../../app/reading/saved-search.ts'
  import { viewTitle } from '../../app/reading/titles.ts'
  import { viewHref } from '../../app/shell/routes.ts'
  import type { PlainView } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import QueryProblem from './QueryProblem.svelte'
  import { origin } from './search-origin.svelte.ts'
  import { t } from '../../app/text/messages.ts'
  import Message from '../controls/Message.svelte'

  const app = useApp()
  const { list, catalog, router } = app
  const view = $derived(list.view?.kind === 'search' ? list.view : undefined)
  const place = $derived(view?.within ?? origin.view)
  const name = $derived(place && place.kind !== 'all' && viewTitle(place, catalog))
  const query = $derived(view ? savedAs(view, catalog) : '')
  const saved = $derived(catalog.settings.searches.includes(query))

  function keepTo(within?: PlainView): void {
    origin.view = place
    router.go(viewHref({ kind: 'search', query: view!.query, within }), { replace: true })
  }
</script>

{#if view}
  <div class="row">
    {#if name}
      <label title={t('search.onlyInTitle', { name })}>
        <input
          type="checkbox"
          checked={!!view.within}
          onchange={() => keepTo(view.within ? undefined : place)}
        />
        <span class="clip"><Message key="search.onlyIn" values={{ name }} /></span>
      </label>
    {/if}
    {#if saved || !list.problem}
      <button type="button" class="button quiet" onclick={() => app.try(saveSearch(app, query, !saved))}>
        {saved ? t('search.forget') : t('search.save')}
      </button>
    {/if}
    {#if list.searching}<span class="busy" data-part="searching"></span>{/if}
  </div>
  <div role="status">
    {#if list.problem}<QueryProblem query={view.query} problem={list.problem} />
    {:else if list.searching}<p class:unseen={list.ids.length > 0} class="hint waiting">
        {t('search.searching')}
      </p>{/if}
  </div>
{/if}

<style>
  .row {
    position: relative;
    display: flex;
    align-items: center;
    gap: 0.5rem;
  }

  label {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    min-width: 0;
    min-height: var(--target);
    padding-inline-start: 0.5rem;
    font-size: 0.875rem;
    cursor: pointer;
  }

  button {
    margin-inline-start: auto;
  }

  .waiting {
    position: absolute;
    margin: 1.25rem 1rem;
  }

  .busy {
    position: absolute;
    inset-block: auto -0.4375rem;
    inset-inline: -0.75rem -0.5rem;
    height: 2px;
    background: var(--accent);
    /* It stays unseen at first, as most further pages take only a moment. */
    animation: pulse 700ms 400ms infinite alternate backwards;
  }

  @keyframes pulse {
    from {
      opacity: 0;
    }
  }
</style>
