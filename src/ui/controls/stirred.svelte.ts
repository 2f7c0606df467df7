let seen = $state(false)

for (const type of ['pointermove', 'pointerdown', 'keydown'])
  addEventListener(type, () => (seen = true), { once: true, capture: true })

/** Whether there has been any input. Code that only input needs is fetched then, and not at launch. */
export const stirred = (): boolean => seen
