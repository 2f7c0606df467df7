<script lang="ts">
  const { onclick }: { onclick: () => void } = $props()
</script>

<p class="hint">
  Hosted on WordPress.com?
  <button type="button" class="button quiet" {onclick}>Read it from there</button>
</p>

<style>
  p {
    display: flex;
    align-items: center;
    flex-wrap: wrap;
    margin-block: -0.375rem;
  }

  button {
    font-size: inherit;
  }
</style>
