<script lang="ts">
  import { useApp } from '../context.ts'

  const { catalog } = useApp()

  $effect(() => {
    document.documentElement.dataset.theme = catalog.settings.theme
  })
</script>
