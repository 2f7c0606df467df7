<script>
  import { untrack } from 'svelte'
  import { provideApp } from '../../src/ui/context.ts'

  const { app, part: Part, ...props } = $props()
  provideApp(untrack(() => app))
</script>

<Part {...props} />
