<script lang="ts">
  import Bookmark from '@lucide/icons/icons/bookmark'
  import Tag from '@lucide/icons/icons/tag'
  import { READ_LATER, sameTag } from '../../app/keeping/tags.ts'
  import Empty from '../controls/Empty.svelte'

  const { name }: { name: string } = $props()
</script>

{#if sameTag(name, READ_LATER)}
  <Empty
    icon={Bookmark}
    title="Nothing to read later"
    text="Save any web page by its address, share one to Tidings, or give a story this tag."
  />
{:else}
  <Empty icon={Tag} title="No articles have this tag" text="Choose Tags in a story’s menu to keep it here.">
    <a class="button" href="#/all">Browse all articles</a>
  </Empty>
{/if}
