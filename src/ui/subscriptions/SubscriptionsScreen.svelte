<script lang="ts">
  import type { Activity } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import Page from '../layout/Page.svelte'
  import FeedDetails from './FeedDetails.svelte'
  import FeedTable from './FeedTable.svelte'
  import ImportExport from './ImportExport.svelte'
  import { readActivity } from '../../app/subscriptions/inspecting.ts'
  import { t } from '../../app/text/messages.ts'

  const app = useApp()
  const { router, catalog, refresher } = app
  const id = $derived(router.route.screen === 'subscriptions' ? router.route.feed : undefined)
  const feed = $derived(id === undefined ? undefined : catalog.feeds.get(id))
  let activity: Record<number, Activity> | undefined = $state.raw()

  let table = $state(router.place.table ?? { filter: 'all', words: '', picked: [] })

  // Each history entry of this screen remembers the table, a feed's details too.
  $effect(() => {
    if (router.route.screen === 'subscriptions') router.place.table = $state.snapshot(table)
  })

  $effect(() => {
    // Read again when a refresh begins or ends.
    void refresher.busy
    app.try(readActivity(app).then((read) => (activity = read)))
  })
</script>

{#if feed}
  {#key feed.id}<FeedDetails {feed} activity={activity?.[feed.id]} />{/key}
{:else}
  <Page title={t('subscriptions.title')} wide>
    <div class="stack">
      <ImportExport />
      {#if catalog.loaded}<FeedTable {activity} bind:table />{/if}
    </div>
  </Page>
{/if}
