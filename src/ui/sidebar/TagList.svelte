<script lang="ts">
  import Bookmark from '@lucide/icons/icons/bookmark'
  import Tag from '@lucide/icons/icons/tag'
  import { allTags, countOf, tagHref, tagLabel } from '../../app/keeping/tags.ts'
  import { useApp } from '../context.ts'
  import SidebarLink from './SidebarLink.svelte'

  const { current }: { current: string } = $props()
  const { catalog } = useApp()
</script>

{#each allTags(catalog.counts) as name, i (name)}
  <SidebarLink
    href={tagHref(name)}
    label={tagLabel(name)}
    icon={i === 0 ? Bookmark : Tag}
    count={countOf(catalog.counts, name)}
    {current}
  />
{/each}
