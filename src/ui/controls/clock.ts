import { createSubscriber } from 'svelte/reactivity'

const subscribe = createSubscriber((update) => {
  const timer = setInterval(update, 30_000)
  return () => clearInterval(timer)
})

/** The time, read so that whatever shows an age keeps up with it. */
export function now(): number {
  subscribe()
  return Date.now()
}
