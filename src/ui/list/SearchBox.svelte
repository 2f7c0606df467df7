<script lang="ts">
  import Search from '@lucide/icons/icons/search'
  import { untrack } from 'svelte'
  import type { Bookmark } from '../../app/shell/router.svelte.ts'
  import { viewHref } from '../../app/shell/routes.ts'
  import { prepareSearch } from '../../app/reading/searching.ts'
  import { useApp } from '../context.ts'
  import Icon from '../controls/Icon.svelte'

  import { origin } from './search-origin.svelte.ts'
  import { t } from '../../app/text/messages.ts'

  const TYPING_MS = 180

  const app = useApp()
  const { router, list } = app
  const view = $derived(
    router.route.screen === 'read' && router.route.view?.kind === 'search' ? router.route.view : undefined,
  )
  const query = $derived(view?.query ?? '')
  let text = $state('')
  let before: Bookmark = { href: '#/', place: {} }
  let timer: ReturnType<typeof setTimeout> | undefined

  // Going anywhere ends the typing, and the box then says where that is.
  $effect(() => {
    void router.route
    clearTimeout(timer)
    if (untrack(() => text.trim()) !== query) {
      text = query
      origin.view = undefined
    }
    return () => clearTimeout(timer)
  })

  function search(): void {
    clearTimeout(timer)
    const typed = text.trim()
    if (typed === query) return
    if (!query) {
      before = router.bookmark()
      origin.view = list.view?.kind === 'search' ? undefined : list.view
    }
    if (typed)
      router.go(viewHref({ kind: 'search', query: typed, within: view?.within }), { replace: !!query })
    else router.go(before.href, { ...before, replace: true })
  }

  function onfocus(): void {
    app.try(prepareSearch(app))
  }

  function oninput(event: Event): void {
    clearTimeout(timer)
    // What an input method shows meanwhile is not yet the word. Android composes every word, in any language.
    if ((event as InputEvent).isComposing && !/Android/.test(navigator.userAgent)) return
    timer = setTimeout(search, TYPING_MS)
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLInputElement }): void {
    if (!['Enter', 'Escape', 'ArrowDown'].includes(event.key)) return
    event.preventDefault()
    if (event.key === 'Escape') text = ''
    search()
    event.currentTarget.blur()
  }
</script>

<label>
  <Icon icon={Search} size={16} />
  <input
    type="search"
    aria-label={t('search.label')}
    placeholder={t('search.label')}
    data-part="search"
    autocapitalize="off"
    spellcheck="false"
    enterkeyhint="search"
    bind:value={text}
    {onfocus}
    {oninput}
    oncompositionend={oninput}
    {onkeydown}
  />
</label>

<style>
  label {
    position: relative;
    display: flex;
    flex: 1;
    align-items: center;
    min-width: 0;
    margin-inline-end: 0.25rem;

    :global(svg) {
      position: absolute;
      inset-inline-start: 0.625rem;
      color: var(--muted);
    }
  }

  input[type='search'] {
    width: 100%;
    padding-inline-start: 2rem;
    border-color: transparent;
    background: var(--sunken);
  }
</style>
