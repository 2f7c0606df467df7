<script lang="ts">
  import { failureOf } from '../../app/platform/worker.ts'
  import { t } from '../../app/text/messages.ts'
  import { scan } from './scan.ts'

  const { onread }: { onread: (text: string) => unknown } = $props()
  let problem = $state('')

  function explain(thrown: unknown): string {
    if (!(thrown instanceof DOMException)) return failureOf(thrown).message
    return t(thrown.name === 'NotAllowedError' ? 'devices.cameraRefused' : 'devices.cameraMissing')
  }

  function watch(video: HTMLVideoElement): () => void {
    const control = new AbortController()
    video.scrollIntoView({ block: 'nearest' })
    scan(video, control.signal).then(
      (text) => text && onread(text),
      (thrown) => (problem = explain(thrown)),
    )
    return () => control.abort()
  }
</script>

{#if problem}
  <p class="callout danger" role="alert">{problem}</p>
{:else}
  <video aria-label={t('devices.camera')} autoplay muted playsinline {@attach watch}></video>
  <p class="hint" role="status">{t('devices.cameraHint')}</p>
{/if}

<style>
  video {
    width: min(100%, 22rem);
    aspect-ratio: 1;
    border-radius: var(--radius);
    background: #000;
    object-fit: cover;
  }
</style>
