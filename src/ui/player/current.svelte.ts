import type { Playback } from '../../app/podcasts/playback.svelte.ts'

/** What the player has, so that a story can show and control its own episode. */
export const current: { playback?: Playback } = $state({})
