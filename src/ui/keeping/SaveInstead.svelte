<script lang="ts">
  import { useApp } from '../context.ts'

  const { address }: { address: string } = $props()
  const app = useApp()
</script>

<p class="hint">
  Only want one page?
  <button type="button" class="button quiet" onclick={() => (app.dialog = { name: 'save', address })}>
    Save to read later
  </button>
</p>

<style>
  p {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    margin-block: -0.375rem;
  }

  button {
    font-size: inherit;
  }
</style>
