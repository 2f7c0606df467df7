<script lang="ts">
  import { t } from '../../app/text/messages.ts'

  /** The address holds the route, so the link moves the focus itself. */
  function onclick(event: Event): void {
    event.preventDefault()
    const main = document.querySelector('main')!
    for (const part of ['[data-part=story]', '[data-part=list]', '.scrolls[tabindex]', 'a[href], button']) {
      main.querySelector<HTMLElement>(part)?.focus()
      if (main.contains(document.activeElement)) return
    }
  }
</script>

<a class="button primary" href="#content" {onclick}>{t('layout.skip')}</a>

<style>
  a {
    position: fixed;
    inset-block-start: 0.5rem;
    inset-inline-start: 0.5rem;
    z-index: 10;
  }

  a:not(:focus) {
    translate: 0 -200%;
  }
</style>
