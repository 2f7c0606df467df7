<script lang="ts">
  import { intervals } from '../../app/health/health.ts'
  import { bookmarklet } from '../../app/discovery/bookmarklet.ts'
  import { useApp } from '../context.ts'
  import Choice from '../controls/Choice.svelte'
  import Section from '../controls/Section.svelte'
  import { t } from '../../app/text/messages.ts'

  const STATES = {
    ready: t('settings.companion.ready'),
    userscript: t('settings.companion.userscript'),
    absent: t('settings.companion.absent'),
    incompatible: t('settings.companion.incompatible'),
  }

  const app = useApp()

  function explain(event: Event): void {
    event.preventDefault()
    app.notices.show({
      topic: 'feeds',
      text: t('settings.bookmarkletPressed'),
    })
  }
</script>

<Section title={t('settings.feeds')}>
  <Choice
    label={t('settings.interval')}
    hint={t('settings.intervalHint')}
    value={app.catalog.settings.interval}
    options={intervals()}
    onchange={(interval) => app.try(app.configure({ interval }))}
  />
  <div class="line">
    <div>
      <p>{t('settings.blocked')}</p>
      <p class="hint">
        {t('settings.blockedHint')}
        {STATES[app.extension]}
      </p>
    </div>
    <a class="button" href="#/extension">
      {['ready', 'userscript'].includes(app.extension) ? t('settings.about') : t('settings.setUp')}
    </a>
  </div>
  <div class="line">
    <div>
      <p>{t('settings.bookmarklet')}</p>
      <p class="hint">{t('settings.bookmarkletHint')}</p>
    </div>
    <a class="button" href={bookmarklet(location.origin + location.pathname)} onclick={explain}>
      {t('settings.bookmarkletName')}
    </a>
  </div>
</Section>
