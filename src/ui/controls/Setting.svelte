<script lang="ts">
  import type { Snippet } from 'svelte'

  interface Props {
    label: string
    hint?: string
    /** The control, given the attributes that tie it to its label. */
    children: Snippet<[{ id: string; 'aria-describedby'?: string }]>
  }

  const { label, hint, children }: Props = $props()
  const id = $props.id()
</script>

<div class="line">
  <div>
    <label for={id}>{label}</label>
    {#if hint}<p class="hint" id="{id}-hint">{hint}</p>{/if}
  </div>
  {@render children({ id, 'aria-describedby': hint && `${id}-hint` })}
</div>
