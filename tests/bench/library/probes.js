/** Runs in the page before the app does, and leaves the instruments on `window.probe`. */
export function installProbes() {
  const until = (test) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!test()) return
        observer.disconnect()
        resolve(performance.now())
      })
      observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true })
    })
  const firstRow = () => document.querySelector('[aria-label=Articles] a')
  const isShown = (row) => !!row && !row.closest('[style*="visibility: hidden"]')
  const probe = (window.probe = {
    launched: until(() => isShown(firstRow())),
    sidebar: until(() => document.querySelector('[aria-label=Feeds] a')),
  })

  /** Milliseconds from asking for a view to its first rows, or to the word that there are none. */
  probe.show = async (hash) => {
    const start = performance.now()
    const shown = until(
      () =>
        (isShown(firstRow()) &&
          !firstRow().closest('[aria-busy=true]') &&
          firstRow().hash.startsWith(`${hash}?`)) ||
        document.querySelector('.empty .title')?.textContent === 'Nothing matches',
    )
    location.hash = hash
    return (await shown) - start
  }

  /** Milliseconds from the next event of this type to the notice that ends a refresh. */
  probe.timeRefresh = (type) => {
    for (const button of document.querySelectorAll('[aria-label=Dismiss]')) button.click()
    const began = new Promise((resolve) =>
      addEventListener(type, () => resolve(performance.now()), { capture: true, once: true }),
    )
    probe.refreshed = began.then(
      async (start) =>
        (await until(() => /new article/.test(document.querySelector('aside').textContent))) - start,
    )
  }

  window.Worker = class extends Worker {
    constructor(...given) {
      super(...given)
      let id = 1e9
      probe.call = (method, params) =>
        new Promise((resolve, reject) => {
          const mine = ++id
          this.addEventListener('message', ({ data }) => {
            if (data.id !== mine) return
            if (data.error) reject(new Error(`${method}: ${data.error.message}`))
            else resolve(data.result)
          })
          this.postMessage({ jsonrpc: '2.0', id: mine, method, params })
        })
    }
  }
}

/** Runs in the worker: counts decodings, with which every parse begins, and writes of articles. */
export function countWork() {
  self.work = { parses: 0, articleWrites: 0 }
  const { decode } = TextDecoder.prototype
  const { put } = IDBObjectStore.prototype
  TextDecoder.prototype.decode = function (...given) {
    self.work.parses++
    return decode.apply(this, given)
  }
  IDBObjectStore.prototype.put = function (value, key) {
    if (/^(rows|bodies|ledger|known):/.test(key)) self.work.articleWrites++
    return put.call(this, value, key)
  }
}

/** Gives a function that sends a DevTools command to the page's worker. */
export async function workerSession(page) {
  const session = await page.context().newCDPSession(page)
  const { targetInfos } = await session.send('Target.getTargets')
  const { targetId } = targetInfos.find(({ type, url }) => type === 'worker' && /\/worker-/.test(url))
  const { sessionId } = await session.send('Target.attachToTarget', { targetId, flatten: false })
  let id = 0
  return (method, params) =>
    new Promise((resolve) => {
      const mine = ++id
      session.on(
        'Target.receivedMessageFromTarget',
        ({ message }) => JSON.parse(message).id === mine && resolve(JSON.parse(message).result),
      )
      session.send('Target.sendMessageToTarget', {
        sessionId,
        message: JSON.stringify({ id: mine, method, params }),
      })
    })
}

/** Live bytes of the page and its worker together, array buffers and external strings included. */
export async function heapBytes(page) {
  const session = await page.context().newCDPSession(page)
  let bytes = 0
  for (const send of [session.send.bind(session), await workerSession(page)]) {
    await send('HeapProfiler.collectGarbage')
    const { usedSize, backingStorageSize = 0 } = await send('Runtime.getHeapUsage')
    bytes += usedSize + backingStorageSize
  }
  return bytes
}
