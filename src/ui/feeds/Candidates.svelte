<script lang="ts">
  import type { Candidate } from '../../app/discovery/discovery.ts'
  import { formatRelative } from '../../app/text/format.ts'
  import { t } from '../../app/text/messages.ts'

  let { feeds, chosen = $bindable() }: { feeds: Candidate[]; chosen: number } = $props()
</script>

<fieldset class="stack">
  <legend>
    {t('add.candidates', { count: feeds.length })}
  </legend>
  {#each feeds as { url, label, preview }, index (url)}
    {@const newest = preview?.latest[0]?.published}
    {@const count = preview?.itemCount ?? 0}
    <label>
      <input type="radio" name="candidate" value={index} bind:group={chosen} />
      <span class="about">
        <strong class="clip" dir="auto">{label || preview?.title || url}</strong>
        <span class="hint clip">{url}</span>
        <span class="hint">
          {newest
            ? t('add.articlesAndLatest', { count, when: formatRelative(newest, Date.now()) })
            : t('add.articles', { count })}
        </span>
        {#each preview?.latest.filter(({ title }) => title) ?? [] as { title }, i (i)}
          <span class="clip title" dir="auto">{title}</span>
        {/each}
      </span>
    </label>
  {/each}
</fieldset>

<style>
  fieldset {
    gap: 0.5rem;
    min-width: 0;
    padding: 0;
    border: 0;
  }

  legend {
    margin-bottom: 0.4rem;
    padding: 0;
    font-size: 0.875rem;
    font-weight: 600;
  }

  label {
    display: flex;
    gap: 0.7rem;
    padding: 0.75rem;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    cursor: pointer;
  }

  label:has(:checked) {
    border-color: var(--accent);
    background: var(--chosen);
  }

  .about {
    display: grid;
    min-width: 0;
    line-height: 1.3;
  }

  .title {
    margin-top: 0.25rem;
    font-size: 0.8125rem;
  }
</style>
