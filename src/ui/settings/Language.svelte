<script lang="ts">
  import { compareText } from '../../app/text/format.ts'
  import { chosenLanguage, LANGUAGES, switchLanguage } from '../../app/text/language.ts'
  import { t } from '../../app/text/messages.ts'
  import { useApp } from '../context.ts'
  import Choice from '../controls/Choice.svelte'

  const app = useApp()
  const { window } = app.platform

  /** Each is named in its own words, for a person who cannot read the present one. */
  function optionFor(lang: string): { value: string; label: string; lang: string } {
    const name = new Intl.DisplayNames(lang, { type: 'language' }).of(lang) ?? lang
    return { value: lang, label: name[0]!.toLocaleUpperCase(lang) + name.slice(1), lang }
  }

  function choose(language: string): void {
    try {
      switchLanguage(window, language)
    } catch {
      app.notices.show({ topic: 'error', tone: 'error', text: t('settings.languageNotStored') })
    }
  }
</script>

<Choice
  label={t('settings.language')}
  value={chosenLanguage(window)}
  options={[
    { value: '', label: t('settings.languageOfBrowser') },
    ...LANGUAGES.map(optionFor).sort((a, b) => compareText(a.label, b.label)),
  ]}
  onchange={choose}
/>
