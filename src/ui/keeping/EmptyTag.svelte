<script lang="ts">
  import Bookmark from '@lucide/icons/icons/bookmark'
  import Tag from '@lucide/icons/icons/tag'
  import { READ_LATER, sameTag } from '../../app/keeping/tags.ts'
  import Empty from '../controls/Empty.svelte'
  import { t } from '../../app/text/messages.ts'

  const { name }: { name: string } = $props()
</script>

{#if sameTag(name, READ_LATER)}
  <Empty icon={Bookmark} title={t('tags.nothingForLater')} text={t('tags.nothingForLaterHint')} />
{:else}
  <Empty icon={Tag} title={t('tags.empty')} text={t('tags.emptyHint')}>
    <a class="button" href="#/all">{t('tags.browse')}</a>
  </Empty>
{/if}
