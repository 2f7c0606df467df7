<script lang="ts">
  const { origin } = location
</script>

<p class="hint">
  The userscript answers only {origin}. It cannot see redirects, and some managers send your cookies whatever
  it asks. So it refuses a first or final address on your own computer or network unless you approved it, and
  fetches only what you chose: your subscriptions, what you enter in Add feed, and a full text that you ask
  for. It never fetches an address that a feed names by itself, such as an image or an episode.
</p>
