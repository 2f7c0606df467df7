<!-- The ways to a first feed: by subject, by site, from a file, or from another device. -->
<script lang="ts">
  import { wayHref } from '../../app/platform/device.ts'
  import { SubjectPicker } from '../../app/subscriptions/picker.svelte.ts'
  import { t } from '../../app/text/messages.ts'
  import { useApp } from '../context.ts'
  import FileButton from '../controls/FileButton.svelte'
  import Offers from './Offers.svelte'

  const app = useApp()
  const picker = new SubjectPicker(app)
  const ready = $derived(picker.offers.filter(({ needs }) => !needs))
  const blocked = $derived(picker.offers.filter(({ needs }) => needs))
  const way = $derived(blocked[0]?.needs)
  const count = $derived(picker.chosen.length)
</script>

<p class="muted">{t('discover.intro')}</p>
<div class="cluster subjects" role="group" aria-label={t('discover.subjects')}>
  {#each picker.subjects as subject (subject)}
    <button
      type="button"
      class="button"
      aria-pressed={picker.has(subject)}
      onclick={() => app.try(picker.toggle(subject))}
    >
      {t(`subjects.${subject}`)}
    </button>
  {/each}
</div>
{#if picker.offers.length > 0}
  <div>
    {#if ready.length > 0}
      <h2>{t('discover.ready')}</h2>
      <Offers {picker} offers={ready} />
    {/if}
    {#if way}
      <h2>{t('discover.needs', { way })}</h2>
      <p class="hint">
        {t('discover.needsHint')}
        {#if way !== 'devices' || !app.sync.devices}<a href={wayHref(way)}>{t(`remedy.get.${way}`)}</a>{/if}
      </p>
      <Offers {picker} offers={blocked} />
    {/if}
    <div class="follow">
      <button
        type="button"
        class="button primary"
        disabled={count === 0 || picker.busy}
        onclick={() => app.try(picker.follow())}
      >
        {t('discover.follow', { count })}
      </button>
    </div>
  </div>
{/if}
<h2>{t('discover.otherWays')}</h2>
<div class="cluster">
  <button type="button" class="button" onclick={() => (app.dialog = { name: 'add' })}>
    {t('discover.type')}
  </button>
  <FileButton label={t('discover.import')} onfile={(file) => app.openFiles([file])} />
  <a class="button" href="#/devices">{t('discover.join')}</a>
</div>

<style>
  .subjects {
    gap: 0.375rem;
    margin-top: 1.25rem;

    .button {
      padding-inline: 0.8125rem;
      border-color: transparent;
      border-radius: 2rem;
      background: var(--sunken);
    }

    .button[aria-pressed='true'],
    .button[aria-pressed='true']:hover {
      background: var(--accent);
      color: var(--on-accent);
    }
  }

  h2 {
    margin-block: 2rem 0.625rem;
    font-size: 0.9375rem;
    font-weight: 650;
  }

  h2 + .hint {
    margin-block: -0.5rem 0.625rem;
  }

  .follow {
    position: sticky;
    bottom: 0;
    display: grid;
    padding-block: 0.75rem;
    border-top: 1px solid var(--line);
    background: var(--surface);

    .button {
      min-height: 2.75rem;
    }
  }
</style>
