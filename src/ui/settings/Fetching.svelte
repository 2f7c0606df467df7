<script lang="ts">
  import { intervals } from '../../app/health/health.ts'
  import { bookmarklet } from '../../app/discovery/bookmarklet.ts'
  import { useApp } from '../context.ts'
  import Choice from '../controls/Choice.svelte'
  import Section from '../controls/Section.svelte'

  const STATES = {
    ready: 'The extension is connected.',
    userscript: 'The userscript is connected.',
    absent: 'Neither is installed in this browser.',
    incompatible: 'The extension needs an update.',
  }

  const app = useApp()

  function explain(event: Event): void {
    event.preventDefault()
    app.notices.show({
      topic: 'feeds',
      text: 'Drag it to your bookmarks bar, then press it on a site that you want to follow.',
    })
  }
</script>

<Section title="Feeds">
  <Choice
    label="Check for new articles"
    hint="While Tidings is open."
    value={app.catalog.settings.interval}
    options={intervals()}
    onchange={(interval) => app.try(app.configure({ interval }))}
  />
  <div class="line">
    <div>
      <p>Blocked feeds</p>
      <p class="hint">
        The extension or the userscript reads feeds whose sites block web pages. {STATES[app.extension]}
      </p>
    </div>
    <a class="button" href="#/extension">
      {['ready', 'userscript'].includes(app.extension) ? 'About' : 'Set up'}
    </a>
  </div>
  <div class="line">
    <div>
      <p>Bookmarklet</p>
      <p class="hint">Drag it to your bookmarks bar to follow the site you are on.</p>
    </div>
    <a class="button" href={bookmarklet(location.origin + location.pathname)} onclick={explain}>
      Follow in Tidings
    </a>
  </div>
</Section>
