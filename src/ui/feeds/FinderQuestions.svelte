<!-- What stands between a typed address and its feed: a failure, a password, or a choice. -->
<script lang="ts">
  import { mayBeHosted } from '../../app/discovery/wordpress-com.ts'
  import { isPassing } from '../../app/health/remedies.ts'
  import type { FeedFinder } from '../../app/subscriptions/finder.svelte.ts'
  import { t } from '../../app/text/messages.ts'
  import Trouble from '../controls/Trouble.svelte'
  import Candidates from './Candidates.svelte'
  import LoginFields from './LoginFields.svelte'
  import TryWordPress from './TryWordPress.svelte'

  const props: { finder: FeedFinder } = $props()
  const finder = $derived(props.finder)
  const failed = $derived(finder.found?.failed)
</script>

{#if failed?.failure}
  <Trouble failure={failed.failure} fresh>
    {#if isPassing(failed.failure)}
      <button type="button" class="button" onclick={() => finder.take(failed)}>{t('add.keep')}</button>
    {/if}
    <!-- A 401 without CORS headers looks like any other blocked reply. -->
    {#if failed.failure.kind.startsWith('blocked') && !finder.loginFor}
      <button type="button" class="button" onclick={() => (finder.loginFor = failed.url)}>
        {t('login.add')}
      </button>
    {/if}
  </Trouble>
  {#if mayBeHosted(failed.url, failed.failure, { orSite: true })}
    <TryWordPress onclick={() => finder.search({ route: 'wordpress.com' })} />
  {/if}
{/if}
{#if finder.loginFor}<LoginFields bind:credentials={finder.credentials} url={finder.loginFor} />{/if}
{#if finder.found?.feeds.length}<Candidates feeds={finder.found.feeds} bind:chosen={finder.chosen} />{/if}
