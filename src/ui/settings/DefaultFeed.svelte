<script lang="ts">
  import { untrack } from 'svelte'
  import { FeedFinder } from '../../app/subscriptions/finder.svelte.ts'
  import { findFollowed, follow } from '../../app/subscriptions/subscriptions.ts'
  import { t } from '../../app/text/messages.ts'
  import type { Failure, Settings } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import Section from '../controls/Section.svelte'
  import Trouble from '../controls/Trouble.svelte'
  import AddressInput from '../feeds/AddressInput.svelte'
  import FinderQuestions from '../feeds/FinderQuestions.svelte'
  import Choice from '../controls/Choice.svelte'

  const app = useApp()
  const saved = $derived(app.catalog.settings.defaultFeedUrl)
  const isUnchosenWelcome = $derived(
    saved === app.platform.welcomeUrl && !app.catalog.settings.defaultFeedChosen,
  )
  let outcome = $state('')
  /** Why the saved feed has no articles yet. */
  let unread: Failure | undefined = $state.raw()

  const finder = new FeedFinder(app, '', {
    take: async (candidate) => store((await follow(app, candidate)).url, candidate.failure),
    unread: (failed) => (failed.failure?.kind === 'offline' ? failed : undefined),
  })
  const status = $derived(
    finder.busy ? t('defaultFeed.checking') : finder.found?.failed ? t('defaultFeed.unchanged') : outcome,
  )

  /** The person has chosen the default feed, and has yet to name one. */
  let naming = $state(false)
  const chosen = $derived(app.catalog.settings.openOn)
  const openOn = $derived(chosen === 'feed' && !saved && !naming ? 'unread' : chosen)
  const homes: { value: Settings['openOn']; label: string }[] = [
    { value: 'unread', label: t('views.unread') },
    { value: 'catch-up', label: t('catchUp.title') },
    { value: 'today', label: t('views.today') },
    { value: 'all', label: t('views.all') },
    { value: 'feed', label: t('defaultFeed.choice') },
  ]

  async function choose(home: Settings['openOn']): Promise<void> {
    naming = home === 'feed' && !saved
    outcome = ''
    await app.configure({ openOn: home })
  }

  $effect.pre(() => {
    const address = saved
    untrack(() => finder.type(address))
  })

  async function store(url: string, failure?: Failure): Promise<void> {
    await app.configure({ defaultFeedUrl: url, ...(url && { openOn: 'feed' }) })
    finder.type(url)
    unread = failure
    outcome = t(url || chosen !== 'feed' ? 'defaultFeed.saved' : 'defaultFeed.cleared')
  }

  async function save(): Promise<void> {
    ;[outcome, unread] = ['', undefined]
    if (finder.address.trim() === '') return store('')
    const feed = await findFollowed(app, finder.address)
    await (feed ? store(feed.url) : finder.submit())
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault()
    app.try(save())
  }
</script>

<Section title={t('defaultFeed.title')}>
  <Choice
    label={t('defaultFeed.openOn')}
    value={openOn}
    options={homes}
    onchange={(home) => app.try(choose(home))}
  />
  <form class="stack" {onsubmit}>
    <div class="field">
      <label for="default-feed">{t('defaultFeed.address')}</label>
      <AddressInput {finder} id="default-feed" aria-describedby="default-feed-hint" />
      <p id="default-feed-hint" class="hint">
        {t(
          chosen !== 'feed'
            ? 'defaultFeed.unusedHint'
            : isUnchosenWelcome
              ? 'defaultFeed.welcomeHint'
              : 'defaultFeed.hint',
        )}
      </p>
    </div>
    <FinderQuestions {finder} />
    {#if unread}<Trouble failure={unread} fresh />{/if}
    <div class="cluster">
      <button class="button primary">{t('feeds.save')}</button>
      <button type="button" class="button" onclick={() => app.try(store(''))}>
        {t('defaultFeed.clear')}
      </button>
      <span class="hint" role="status">{status}</span>
    </div>
  </form>
</Section>
