<script lang="ts">
  import type { Offer, SubjectPicker } from '../../app/subscriptions/picker.svelte.ts'
  import { t } from '../../app/text/messages.ts'

  const { picker, offers }: { picker: SubjectPicker; offers: Offer[] } = $props()
</script>

<ul>
  {#each offers as offer (offer.url)}
    <li>
      <label>
        <input
          type="checkbox"
          disabled={offer.followed}
          bind:checked={() => picker.isTicked(offer), (ticked) => picker.tick(offer, ticked)}
        />
        <span class="spring" lang={offer.language}>
          <strong><bdi>{offer.title}</bdi></strong>
          <span class="hint"><bdi>{offer.description}</bdi></span>
        </span>
        <span class="hint">{t(offer.followed ? 'suggestions.followed' : `subjects.${offer.subject}`)}</span>
      </label>
    </li>
  {/each}
</ul>

<style>
  ul {
    padding: 0;
    list-style: none;
  }

  label {
    display: flex;
    align-items: center;
    gap: 0.75rem;
    padding-block: 0.5rem;
    border-top: 1px solid var(--line);
    line-height: 1.3;
    cursor: pointer;
  }

  .spring {
    display: grid;
  }

  strong {
    font-weight: 600;
  }
</style>
