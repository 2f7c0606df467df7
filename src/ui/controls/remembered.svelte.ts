/** A small fact about this device's screen, kept in local storage. Losing it costs nothing. */
export function remembered<T>(name: string, initial: T): { value: T } {
  const key = `tidings-${name}`
  let value = $state.raw(initial)
  try {
    value = JSON.parse(localStorage.getItem(key) ?? 'null') ?? initial
  } catch {
    // Storage is refused or holds something else.
  }
  return {
    get value() {
      return value
    },
    set value(next) {
      value = next
      try {
        localStorage.setItem(key, JSON.stringify(next))
      } catch {
        // Storage is refused or full.
      }
    },
  }
}
