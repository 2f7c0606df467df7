<script lang="ts">
  import { describe } from '../../app/text/messages.ts'
  import type { ListPage } from '../../library/index.ts'

  /** Characters shown on either side. */
  const AROUND = 24

  const { query, problem }: { query: string; problem: NonNullable<ListPage['problem']> } = $props()
  const { start, end } = $derived(problem)
  const before = $derived((start > AROUND ? '…' : '') + query.slice(Math.max(0, start - AROUND), start))
  const shownEnd = $derived(Math.min(end, start + AROUND))
  const after = $derived(
    query.slice(shownEnd, shownEnd + AROUND) + (shownEnd + AROUND < query.length ? '…' : ''),
  )
</script>

<div class="callout">
  <p class="danger">{describe(problem)}</p>
  <code dir="auto">{before}<mark>{query.slice(start, shownEnd)}</mark>{after}</code>
</div>

<style>
  div {
    margin-block: 0 0.25rem;
    margin-inline: 0 0.25rem;
  }

  code {
    font: 0.8125rem var(--font-mono);
    white-space: pre-wrap;
  }

  mark {
    text-decoration: underline wavy var(--danger);
  }
</style>
