<script lang="ts">
  import { isOnServer } from '../../app/catalog/source.ts'
  import { needsExtension } from '../../app/health/remedies.ts'
  import { removeFeeds } from '../../app/subscriptions/subscriptions.ts'
  import { count } from '../../app/text/format.ts'
  import type { Subscription, SyncStatus } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import Section from '../controls/Section.svelte'
  import FeedProblems from './FeedProblems.svelte'
  import MoveToServer from './MoveToServer.svelte'

  const { status }: { status: SyncStatus } = $props()
  const app = useApp()
  const server = $derived(status.server)
  const all = $derived([...app.catalog.feeds.values()])
  const synced = $derived(all.filter(isOnServer))
  const direct = $derived(all.filter((feed) => app.sync.canMove(feed)))
  const blocked = $derived(direct.filter(({ health }) => needsExtension(health.error)))
  const unlisted = $derived(synced.filter((feed) => feed.server!.unlistedAt))
  const refused = $derived(all.filter((feed) => feed.server?.refusal && !isOnServer(feed)))
  const broken = $derived(
    synced.filter(({ server, health }) => server!.refusal || health.error?.kind === 'server-feed'),
  )
  const idsOf = (feeds: Subscription[]): number[] => feeds.map(({ id }) => id)
  const route = (to: 'server' | 'here', feeds: Subscription[]): void => app.try(app.sync.route(feeds, to))
</script>

<Section title="Feeds">
  <p>
    {server} checks {count(synced.length, 'feed')}, and new subscriptions go to it.
    {#if direct.length > 0}
      This device alone has {count(direct.length, 'more feed')}{blocked.length > 0
        ? `, ${blocked.length} of them blocked`
        : ''}.
    {/if}
  </p>
  {#if direct.length > 0}
    <div class="cluster">
      <MoveToServer feeds={direct} label="Move all to {server}" />
      <MoveToServer feeds={blocked} label="Move the blocked ones" />
      <a class="button quiet" href="#/subscriptions">Choose which</a>
    </div>
  {/if}
</Section>

{#if refused.length > 0}
  <Section title="Not accepted yet">
    <p>Tidings keeps offering these to {server}, and checks them itself meanwhile.</p>
    <FeedProblems feeds={refused} />
    <div>
      <button type="button" class="button" onclick={() => route('here', refused)}> Keep them direct </button>
    </div>
  </Section>
{/if}

{#if unlisted.length > 0}
  <Section title="No longer listed">
    <p>Tidings cannot be sure that you unsubscribed from these, so it has kept them.</p>
    <FeedProblems feeds={unlisted} />
    <div class="cluster">
      <button type="button" class="button" onclick={() => route('server', unlisted)}>
        Add them to {server}
      </button>
      <button type="button" class="button" onclick={() => route('here', unlisted)}>
        Check them from here
      </button>
      <button type="button" class="button danger" onclick={() => app.try(removeFeeds(app, idsOf(unlisted)))}>
        Unsubscribe
      </button>
    </div>
  </Section>
{/if}

{#if broken.length > 0}
  <Section title="Errors that {server} reports"><FeedProblems feeds={broken} /></Section>
{/if}
