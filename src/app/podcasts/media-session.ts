export const SKIP_BACK = 15
export const SKIP_FORWARD = 30

export interface Controls {
  play(): void
  pause(): void
  seek(to: (now: number) => number): void
  stop(): void
  next(): void
  previous(): void
}

/** Puts an episode on the lock screen and the media keys, until the returned function is called. */
export function publish(
  session: MediaSession,
  about: MediaMetadataInit,
  { play, pause, seek, stop, next, previous }: Controls,
): () => void {
  const handlers: [MediaSessionAction, MediaSessionActionHandler][] = [
    ['play', play],
    ['pause', pause],
    ['stop', stop],
    ['nexttrack', next],
    ['previoustrack', previous],
    ['seekbackward', ({ seekOffset }) => seek((now) => now - (seekOffset ?? SKIP_BACK))],
    ['seekforward', ({ seekOffset }) => seek((now) => now + (seekOffset ?? SKIP_FORWARD))],
    ['seekto', ({ seekTime }) => seek((now) => seekTime ?? now)],
  ]
  session.metadata = new MediaMetadata(about)
  for (const [action, handler] of handlers) session.setActionHandler(action, handler)
  return () => {
    session.metadata = null
    for (const [action] of handlers) session.setActionHandler(action, null)
  }
}
