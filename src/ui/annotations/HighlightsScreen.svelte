<script lang="ts">
  import Highlighter from '@lucide/icons/icons/highlighter'
  import { onMount } from 'svelte'
  import { followAnnotated, type NoteSubject } from '../../app/annotations/annotating.ts'
  import { headlineOf } from '../../app/reading/titles.ts'
  import { viewHref } from '../../app/shell/routes.ts'
  import { formatAge } from '../../app/text/format.ts'
  import { t } from '../../app/text/messages.ts'
  import type { AnnotatedRow } from '../../model/annotations.ts'
  import { useApp } from '../context.ts'
  import { now } from '../controls/clock.ts'
  import Empty from '../controls/Empty.svelte'
  import LongList from '../controls/LongList.svelte'
  import Message from '../controls/Message.svelte'
  import { datedName, saveFile } from '../controls/save-file.ts'
  import Page from '../layout/Page.svelte'
  import TextChoice, { withText } from '../markdown/TextChoice.svelte'
  import AnnotationList from './AnnotationList.svelte'
  import NoteDialog from './NoteDialog.svelte'

  const app = useApp()
  let stories: AnnotatedRow[] | undefined = $state.raw()
  let editing: NoteSubject | undefined = $state.raw()
  let done: number | undefined = $state()
  /** An edit must not move a story away from under the person, so each has the place in which it was first seen. */
  const places: Record<number, number> = {}

  onMount(() =>
    followAnnotated(app, (all) => {
      let count = Object.keys(places).length
      for (const { row } of all.toReversed()) places[row.id] ??= count++
      stories = all.sort((a, b) => places[b.row.id]! - places[a.row.id]!)
    }),
  )

  async function save(ids: number[]): Promise<void> {
    if (done !== undefined) return
    done = 0
    try {
      const { exportStories } = await import('../../app/markdown/export.ts')
      const options = { withText: withText.value, onProgress: (count: number) => (done = count) }
      saveFile(datedName('highlights', 'zip'), await exportStories(app, ids, options))
    } finally {
      done = undefined
    }
  }
</script>

<Page title={t('highlights.title')}>
  {#if stories?.length}
    <div class="cluster tools">
      <button type="button" class="button" onclick={() => app.try(save(stories!.map(({ row }) => row.id)))}>
        {t('markdown.export')}
      </button>
      <TextChoice />
      {#if done}<progress aria-label={t('markdown.export')} max={stories.length} value={done}></progress>{/if}
    </div>
  {/if}
  <p class="hint about">
    <Message key="highlights.notOnServer">
      {#snippet link(text)}<a href="#/devices">{text}</a>{/snippet}
    </Message>
  </p>
  {#if stories?.length}
    <LongList label={t('highlights.title')} items={stories} key={({ row }) => row.id}>
      {#snippet children({ row, highlights, notes })}
        <div role="listitem">
          <h2 dir="auto" lang={row.language}>
            <a href={viewHref({ kind: 'feed', id: row.feed }, row.id)}>{headlineOf(row, 300).headline}</a>
          </h2>
          <p class="hint"><bdi>{row.feedTitle}</bdi> · {formatAge(row.time, now())}</p>
          <AnnotationList {row} {highlights} {notes} edit={(subject) => (editing = subject)} />
        </div>
      {/snippet}
    </LongList>
  {:else if stories}
    <Empty icon={Highlighter} title={t('highlights.empty')} text={t('highlights.emptyHint')} />
  {/if}
</Page>
{#if editing}<NoteDialog subject={editing} onclose={() => (editing = undefined)} />{/if}

<style>
  .tools {
    column-gap: 1rem;
  }

  .about {
    margin-block: 0.75rem 1.25rem;
  }

  [role='listitem'] {
    padding-block: 1.25rem;
    border-top: 1px solid var(--line);
    overflow-wrap: anywhere;
  }

  h2 {
    font-size: 1.0625rem;
    line-height: 1.3;

    a {
      display: inline-block;
      padding-block: 0.125rem;
      color: inherit;
      text-decoration: none;
    }

    a:hover {
      text-decoration: underline;
    }
  }
</style>
