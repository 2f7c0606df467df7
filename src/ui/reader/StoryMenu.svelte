<script lang="ts">
  import { headlineOf } from '../../app/reading/titles.ts'
  import { cleanLink } from '../../article/strings/clean-link.ts'
  import type { Article } from '../../library/index.ts'
  import { t } from '../../app/text/messages.ts'
  import { useApp } from '../context.ts'
  import Menu from '../controls/Menu.svelte'
  import Modal from '../controls/Modal.svelte'
  import Look from '../settings/Look.svelte'
  import { copyLink } from '../../app/reading/copy-link.ts'
  import { queueActions } from '../../app/podcasts/queueing.ts'
  import { listenTo } from '../player/current.svelte.ts'
  import { printStory } from './paper.ts'

  const { article }: { article: Article } = $props()
  const app = useApp()
  const url = $derived(article.url && cleanLink(article.url))
  let adjusting = $state(false)

  const copy = (link: string): Promise<void> => copyLink(app.notices, link)

  const share = (link: string): Promise<void> =>
    navigator
      .share({ title: headlineOf(article).headline, url: link })
      .catch(({ name }: Error) => (name === 'AbortError' ? undefined : copy(link)))
</script>

<Menu
  label={t('reader.options')}
  items={[
    !!url && 'share' in navigator && { label: t('reader.share'), run: () => share(url) },
    !!url && { label: t('reader.copy'), run: () => copy(url) },
    { label: t('markdown.export'), run: () => (app.dialog = { name: 'export', subject: article.id }) },
    { label: t('reader.print'), run: printStory },
    {
      label: t('highlights.storyNote'),
      apart: true,
      run: () => dispatchEvent(new CustomEvent('annotate', { detail: 'story-note' })),
    },
    { label: t('reader.tags'), run: () => (app.dialog = { name: 'tags', id: article.id }) },
    !!app.list.view && { label: t('reader.markOlder'), run: () => app.marking.markView(article) },
    {
      label: article.hidden ? t('reader.unhide') : t('reader.hide'),
      run: () => app.marking.setHidden(article.id, !article.hidden),
    },
    ...queueActions(app, article),
    { label: t('speech.readAloud'), run: () => listenTo(app, article.id, true) },
    { label: t('reader.look'), apart: true, run: () => (adjusting = true) },
  ]}
/>
{#if adjusting}
  <Modal title={t('reader.look')} onclose={() => (adjusting = false)}>
    <div class="stack"><Look /></div>
  </Modal>
{/if}
