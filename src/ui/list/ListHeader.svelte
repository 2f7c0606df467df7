<script lang="ts">
  import CheckCheck from '@lucide/icons/icons/check-check'
  import { formatNumber } from '../../app/text/format.ts'
  import { unreadIn, viewTitle } from '../../app/reading/titles.ts'
  import { textDirection } from '../../article/strings/direction.ts'
  import { useApp } from '../context.ts'
  import IconButton from '../controls/IconButton.svelte'
  import { layout } from '../layout/layout.ts'
  import FeedActions from '../sidebar/FeedActions.svelte'
  import FeedsButton from '../layout/FeedsButton.svelte'
  import SearchBox from './SearchBox.svelte'
  import ViewMenu from './ViewMenu.svelte'
  import ViewTools from './ViewTools.svelte'

  const app = useApp()
  const { list, catalog } = app
  const title = $derived(
    list.view && (viewTitle(list.view, catalog) ?? list.rows.get(list.ids[0] ?? 0)?.feedTitle),
  )
  const unread = $derived(list.view && unreadIn(list.view, catalog))
</script>

<header>
  <div class="bar">
    {#if layout.panes < 3}<FeedsButton />{/if}
    <div class="titles">
      <h1 class="clip" dir={textDirection(title ?? '')} {title}>{title ?? 'Tidings'}</h1>
      {#if unread}<span class="hint">{formatNumber(unread)} unread</span>{/if}
    </div>
    <IconButton
      icon={CheckCheck}
      label="Mark all as read"
      shortcut="A"
      onclick={() => app.try(app.marking.markView())}
    />
    {#if list.view?.kind !== 'search'}<ViewMenu />{/if}
  </div>
  <div class="tools">
    <SearchBox />
    {#if layout.panes < 3}<FeedActions />{/if}
  </div>
  <ViewTools />
</header>

<style>
  header {
    border-bottom: 1px solid var(--line);
  }

  .titles {
    display: flex;
    flex: 1;
    align-items: baseline;
    gap: 0.5rem;
    min-width: 0;
    padding-left: 0.25rem;

    &:first-child {
      padding-left: 0.5rem;
    }
  }

  h1 {
    font-size: 1.0625rem;
    font-weight: 650;
    letter-spacing: -0.01em;
  }

  .hint {
    flex: none;
  }

  .tools {
    display: flex;
    gap: 0.125rem;
    padding: 0 0.5rem 0.625rem 0.75rem;
  }
</style>
