<script lang="ts">
  const { onclick }: { onclick: () => void } = $props()
</script>

<p class="hint">
  Is this site hosted on WordPress.com? Its posts can then be read from there.
  <button type="button" class="button quiet" {onclick}>Ask WordPress.com</button>
</p>

<style>
  p {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.5rem;
  }
</style>
