<script lang="ts">
  import Search from '@lucide/icons/icons/search'
  import { SvelteMap } from 'svelte/reactivity'
  import { countUnread } from '../../app/reading/searching.ts'
  import { viewHref } from '../../app/shell/routes.ts'
  import { useApp } from '../context.ts'
  import SidebarLink from './SidebarLink.svelte'

  /** Each count is a search, so it waits until marks and arrivals have paused for this long. */
  const QUIET_MS = 600

  const { current }: { current: string } = $props()
  const app = useApp()
  const { catalog } = app
  const counts = new SvelteMap<string, number>()

  $effect(() => {
    const { searches } = catalog.settings
    void catalog.counts
    if (app.refresher.busy) return
    let wanted = true
    const timer = setTimeout(async () => {
      // A search that fails says why when it is opened.
      for (const query of searches)
        if (wanted) counts.set(query, await countUnread(app, query).catch(() => 0))
    }, QUIET_MS)
    return () => {
      wanted = false
      clearTimeout(timer)
    }
  })
</script>

{#each catalog.settings.searches as query (query)}
  <SidebarLink
    href={viewHref({ kind: 'search', query })}
    label={query}
    icon={Search}
    count={counts.get(query)}
    {current}
  />
{/each}
