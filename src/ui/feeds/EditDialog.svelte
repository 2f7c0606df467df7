<script lang="ts">
  import { onMount, untrack } from 'svelte'
  import { isOnServer } from '../../app/catalog/source.ts'
  import { titleOf } from '../../app/catalog/tree.ts'
  import { FeedFinder } from '../../app/subscriptions/finder.svelte.ts'
  import { loginFitting } from '../../app/subscriptions/logins.ts'
  import { changeAddress, renameFeeds } from '../../app/subscriptions/subscriptions.ts'
  import { t } from '../../app/text/messages.ts'
  import type { Subscription } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import FormDialog from '../controls/FormDialog.svelte'
  import AddressInput from './AddressInput.svelte'
  import FinderQuestions from './FinderQuestions.svelte'

  interface Props {
    feeds: Subscription[]
    /** A site on which to look at once for the feed's new address. */
    site?: string
    onclose: () => void
  }

  const { feeds, site, onclose }: Props = $props()
  const app = useApp()
  const names = $state(untrack(() => feeds.map(titleOf)))
  const rows = untrack(() => feeds.map(rowFor))
  const unsaved = (): typeof rows =>
    rows.filter(({ finder, stored }) => finder.address.trim() !== stored || finder.found)
  const rename = (): Promise<void> =>
    renameFeeds(
      app,
      rows.map(({ feed }, i) => [feed, names[i]!]),
    )

  function rowFor(feed: Subscription): { feed: Subscription; finder: FeedFinder; stored: string } {
    const finder = new FeedFinder(app, site ?? feed.url, {
      login: (typed) => loginFitting(feed, typed),
      async take(candidate) {
        await changeAddress(app, feed, candidate)
        finder.type((row.stored = candidate.url))
        if (unsaved().length === 0) await rename().then(onclose)
      },
    })
    const row = { feed, finder, stored: site ? '' : feed.url }
    return row
  }

  /** With changed addresses, the dialog stays until the last of them is taken. */
  async function save(): Promise<false | void> {
    if (unsaved().length === 0) return rename()
    await Promise.all(unsaved().map(({ finder }) => finder.submit()))
    return false
  }

  // The site's feed may be wider than the one that broke, so it is shown before it is taken.
  onMount(() => void (site && rows[0]!.finder.search({ confirm: true })))
</script>

<FormDialog
  title={t('feeds.editTitle', { count: rows.length })}
  action={t('feeds.save')}
  wide={rows.length > 1}
  {save}
  {onclose}
>
  {#each rows as { feed, finder }, i (feed.id)}
    <div role="group" aria-label={titleOf(feed)}>
      <label class="field">
        <span>{t('feeds.name')}</span>
        <input type="text" dir="auto" placeholder={feed.title} bind:value={names[i]} />
      </label>
      <label class="field">
        <span>{t('feeds.address')}</span>
        <AddressInput {finder} required readonly={isOnServer(feed)} />
      </label>
    </div>
    <FinderQuestions {finder} />
    {#if finder.busy}<p class="hint" role="status">{t('add.looking')}</p>{/if}
  {/each}
  <p class="hint">{t('feeds.editHint')}</p>
</FormDialog>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr));
    gap: 0.75rem;
  }
</style>
