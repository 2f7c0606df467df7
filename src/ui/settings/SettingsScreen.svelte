<script lang="ts">
  import { version } from '../../../package.json'
  import { useApp } from '../context.ts'
  import Page from '../layout/Page.svelte'
  import Section from '../controls/Section.svelte'
  import Backup from './Backup.svelte'
  import DefaultFeed from './DefaultFeed.svelte'
  import Fetching from './Fetching.svelte'
  import { LANGUAGES } from '../../app/text/language.ts'
  import Language from './Language.svelte'
  import Look from './Look.svelte'
  import Offline from './Offline.svelte'
  import Storage from './Storage.svelte'
  import Toggle from './Toggle.svelte'
  import { t } from '../../app/text/messages.ts'

  const app = useApp()
</script>

<Page title={t('settings.title')}>
  <DefaultFeed />
  <Section title={t('settings.appearance')}>
    {#if LANGUAGES.length > 1}<Language />{/if}<Look />
  </Section>
  <Section title={t('settings.reading')}>
    <Toggle
      name="foldDuplicates"
      label={t('settings.foldDuplicates')}
      hint={t('settings.foldDuplicatesHint')}
    />
    <Toggle name="markOnScroll" label={t('settings.markOnScroll')} hint={t('settings.markOnScrollHint')} />
    <Toggle name="remoteImages" label={t('settings.remoteImages')} hint={t('settings.remoteImagesHint')} />
    <Toggle name="shortcuts" label={t('settings.shortcuts')} hint={t('settings.shortcutsHint')} />
    <div>
      <button type="button" class="button" onclick={() => (app.dialog = { name: 'keys' })}>
        {t('settings.showKeys')}
      </button>
    </div>
  </Section>
  <Fetching />
  <Offline />
  <Storage />
  <Backup />
  <p class="muted version">
    Tidings {version} · <a href="licences.txt" target="_blank">{t('settings.licences')}</a>
  </p>
</Page>

<style>
  .version {
    margin-top: 2rem;
  }
</style>
