<script lang="ts">
  import { INTERVALS } from '../../app/feeds/health.ts'
  import { bookmarklet } from '../../app/feeds/bookmarklet.ts'
  import { useApp } from '../context.ts'
  import Choice from '../controls/Choice.svelte'
  import Section from '../controls/Section.svelte'

  const STATES = {
    ready: 'Connected.',
    absent: 'Not installed in this browser.',
    incompatible: 'It needs an update.',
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
    options={INTERVALS}
    onchange={(interval) => app.try(app.configure({ interval }))}
  />
  <div class="line">
    <div>
      <p>Companion extension</p>
      <p class="hint">Reads feeds whose sites block web pages. {STATES[app.extension]}</p>
    </div>
    <a class="button" href="#/extension">{app.extension === 'ready' ? 'About' : 'Set up'}</a>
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
