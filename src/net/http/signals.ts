/**
 * A signal that aborts with the first of these. It listens to them all until then, so one should be a time limit.
 * Safari has `AbortSignal.any` only from 17.4.
 */
export function anySignal(signals: (AbortSignal | undefined)[]): AbortSignal {
  const control = new AbortController()
  for (const signal of signals) {
    if (signal?.aborted) control.abort(signal.reason)
    signal?.addEventListener('abort', () => control.abort(signal.reason), { signal: control.signal })
  }
  return control.signal
}
