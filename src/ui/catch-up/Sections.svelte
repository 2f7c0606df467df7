<script lang="ts">
  import CheckCheck from '@lucide/icons/icons/check-check'
  import { KINDS, type CatchUp, type Part } from '../../app/catch-up/catch-up.svelte.ts'
  import { t } from '../../app/text/messages.ts'
  import IconButton from '../controls/IconButton.svelte'
  import PartView from './PartView.svelte'

  const { catchUp, onclear }: { catchUp: CatchUp; onclear: (parts: Part[]) => void } = $props()
  const id = $props.id()
</script>

{#each KINDS as kind (kind)}
  {@const all = catchUp.ofKind(kind)}
  {@const shown = catchUp.shown.filter((part) => part.kind === kind)}
  {#if all.length > 0}
    <section aria-labelledby="{id}-{kind}">
      <div class="top">
        <div class="spring">
          <h2 id="{id}-{kind}">{t(`catchUp.heading.${kind}`)}</h2>
          <p class="hint">{t(`catchUp.why.${kind}`)}</p>
        </div>
        <IconButton
          icon={CheckCheck}
          label={t(`catchUp.clearSection.${kind}`)}
          onclick={() => onclear(all)}
        />
      </div>
      <ul>
        {#each shown as part (part)}<PartView {catchUp} {part} onclear={() => onclear([part])} />{/each}
      </ul>
      {#if all.length > shown.length}
        <button type="button" class="button" onclick={() => catchUp.showMoreParts(kind)}>
          {t(kind === 'topic' ? 'catchUp.moreTopics' : 'catchUp.moreFeeds', {
            count: all.length - shown.length,
          })}
        </button>
      {/if}
    </section>
  {/if}
{/each}

<style>
  section {
    padding-block: 1.25rem 0.75rem;
  }

  .top {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    margin-bottom: 0.75rem;
  }

  h2 {
    font-size: 1.25rem;
    font-weight: 650;
    letter-spacing: -0.015em;
  }

  ul {
    padding: 0;
    list-style: none;
  }

  .button {
    width: 100%;
    margin-top: 0.25rem;
  }
</style>
