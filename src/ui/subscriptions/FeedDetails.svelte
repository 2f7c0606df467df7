<script lang="ts">
  import { isCheckedHere, isOnServer } from '../../app/catalog/source.ts'
  import { editFeeds } from '../../app/subscriptions/subscriptions.ts'
  import { intervals } from '../../app/health/health.ts'
  import { titleOf } from '../../app/catalog/tree.ts'
  import type { Subscription } from '../../library/index.ts'
  import type { Activity } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import Choice from '../controls/Choice.svelte'
  import Page from '../layout/Page.svelte'
  import Section from '../controls/Section.svelte'
  import Switch from '../controls/Switch.svelte'
  import BulkActions from './BulkActions.svelte'
  import FeedHealth from './FeedHealth.svelte'
  import FeedSource from './FeedSource.svelte'
  import { t } from '../../app/text/messages.ts'

  const { feed, activity }: { feed: Subscription; activity?: Activity } = $props()
  const app = useApp()
</script>

<Page title={titleOf(feed)} parent={{ label: t('subscriptions.all'), href: '#/subscriptions' }}>
  <div class="stack">
    <p class="muted">{[...feed.folder, feed.url].join(' › ')}</p>
    <div class="cluster">
      <a class="button primary" href="#/feed/{feed.id}">{t('subscriptions.read')}</a>
      <BulkActions feeds={[feed]} plain />
    </div>
  </div>
  <FeedHealth {feed} {activity} />
  {#if isCheckedHere(feed) || isOnServer(feed)}
    <Section title={t('subscriptions.options')}>
      {#if isCheckedHere(feed)}<Choice
          label={t('subscriptions.interval')}
          value={feed.interval ?? null}
          options={[{ value: null, label: t('subscriptions.generalInterval') }, ...intervals()]}
          onchange={(interval) => app.try(editFeeds(app, [feed.id], { interval: interval ?? undefined }))}
        />{/if}
      <Switch
        label={t('subscriptions.fullText')}
        hint={t('subscriptions.fullTextHint')}
        checked={!!feed.fullText}
        onchange={(fullText) => app.try(editFeeds(app, [feed.id], { fullText }))}
      />
    </Section>
    {#if isCheckedHere(feed)}<FeedSource {feed} />{/if}
  {/if}
</Page>

<style>
  p {
    overflow-wrap: anywhere;
  }
</style>
