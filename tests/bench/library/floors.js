// The least that any reader would have to do. These run in a blank page.

/** Fetches every address, 16 at a time as the app does, and with `store` writes each reply to IndexedDB as it came. */
export async function fetchAll({ urls, store }) {
  const request = indexedDB.open('floor')
  request.onupgradeneeded = () => request.result.createObjectStore('replies')
  const database = await new Promise((resolve) => (request.onsuccess = () => resolve(request.result)))
  const waiting = [...urls]
  const start = performance.now()
  async function work() {
    for (let url; (url = waiting.pop());) {
      const bytes = await (await fetch(url, { cache: 'no-cache', credentials: 'omit' })).arrayBuffer()
      if (!store) continue
      const transaction = database.transaction('replies', 'readwrite')
      transaction.objectStore('replies').put(bytes, url)
      await new Promise((resolve) => (transaction.oncomplete = resolve))
    }
  }
  await Promise.all(Array.from({ length: 16 }, work))
  return performance.now() - start
}

/** Reads every stored body and looks for a word in it, with no care for tags or accents. */
export async function scanBodies(word) {
  const start = performance.now()
  const request = indexedDB.open('tidings')
  const database = await new Promise((resolve) => (request.onsuccess = () => resolve(request.result)))
  const all = (method, range) =>
    new Promise(
      (resolve) =>
        (database.transaction('library').objectStore('library')[method](range).onsuccess = ({ target }) =>
          resolve(target.result)),
    )
  const keys = await all('getAllKeys', IDBKeyRange.bound('bodies:', 'bodies;'))
  let [bodies, hits] = [0, 0]
  for (let at = 0; at < keys.length; at += 200) {
    for (const page of await all(
      'getAll',
      IDBKeyRange.bound(keys[at], keys[Math.min(at + 199, keys.length - 1)]),
    )) {
      for (const body of JSON.parse(page)) {
        if (body) bodies++
        if (body?.html.toLowerCase().includes(word)) hits++
      }
    }
  }
  return { ms: performance.now() - start, bodies, hits }
}
