<script lang="ts">
  import { titleOf } from '../../app/catalog/tree.ts'
  import { formatDay } from '../../app/text/format.ts'
  import { useApp } from '../context.ts'
  import { now } from '../controls/clock.ts'

  /** The first article of the group. */
  const { id }: { id: number } = $props()
  const { list, catalog } = useApp()
  const group = $derived(list.groups.get(id)!)
  const feed = $derived(catalog.feeds.get(group))
</script>

<!-- A list may hold only its items, and each of those says its own feed and date. -->
<p class="clip" aria-hidden="true">
  <bdi>
    {list.grouping === 'day' ? formatDay(group, now()) : feed ? titleOf(feed) : list.rows.get(id)?.feedTitle}
  </bdi>
</p>

<style>
  p {
    height: 2rem;
    padding-inline: 1.75rem 1rem;
    border-bottom: 1px solid var(--line);
    background: var(--side);
    font-size: calc(0.8125rem + var(--grow));
    font-weight: 650;
    line-height: 2rem;
  }
</style>
