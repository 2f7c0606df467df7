<!-- What a finder needs from the person: it shows a failure, asks for a password, or offers a choice of feeds. -->
<script lang="ts">
  import { tick } from 'svelte'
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

  async function askForLogin(form: HTMLFormElement): Promise<void> {
    finder.loginFor = failed!.url
    await tick()
    form.querySelector<HTMLElement>('[name=user]')?.focus()
  }
</script>

{#if failed?.failure}
  <Trouble failure={failed.failure} fresh>
    {#if isPassing(failed.failure)}
      <button type="button" class="button" onclick={() => finder.take(failed)}>{t('add.keep')}</button>
    {/if}
    <!-- A 401 without CORS headers looks like any other blocked reply. -->
    {#if failed.failure.kind.startsWith('blocked') && !finder.loginFor}
      <button type="button" class="button" onclick={({ currentTarget }) => askForLogin(currentTarget.form!)}>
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
