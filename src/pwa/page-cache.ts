/**
 * WebKit keeps a page that the person has left, for Back, and freezes its worker with any lock that it holds.
 * Every later launch would wait for that lock for ever. So the worker ends with the visit, as it does in
 * other engines, and a page that comes back starts afresh.
 */
export function stayOutOfPageCache(worker: { close(): void }): void {
  addEventListener('pagehide', ({ persisted }) => persisted && worker.close())
  addEventListener('pageshow', ({ persisted }) => persisted && location.reload())
}
