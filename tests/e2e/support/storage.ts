/** Runs one request on the app's own object store, from the page. */
export function inStore(page, method, ...args) {
  return page.evaluate(
    async ([method, args]) => {
      const settled = (request) =>
        new Promise((resolve) => (request.onsuccess = () => resolve(request.result)))
      const database = await settled(indexedDB.open('tidings'))
      const store = database.transaction('library', 'readwrite').objectStore('library')
      const result = await settled(store[method](...args))
      database.close()
      return result
    },
    [method, args],
  )
}

/** Lets a test call the worker as the page does, to count what would take long to scroll through. */
export async function tapWorker(context) {
  await context.addInitScript(() => {
    window.Worker = class extends Worker {
      constructor(...given) {
        super(...given)
        window.ask = (method, params) =>
          new Promise((resolve, reject) => {
            const id = `test-${Math.random()}`
            this.addEventListener(
              'message',
              ({ data }) => data.id === id && (data.error ? reject(data.error) : resolve(data.result)),
            )
            this.postMessage({ jsonrpc: '2.0', id, method, params })
          })
      }
    }
  })
}

export const ask = (page, method, params) =>
  page.evaluate(([method, params]) => window.ask(method, params), [method, params])

/** For each feed, its title, its unread count, and how many rows its list has, unread and in all. */
export const audit = (page) =>
  page.evaluate(async () => {
    const { feeds, counts } = await window.ask('library/catalog')
    const report = []
    for (const { id, title } of feeds) {
      const { ids, next } = await window.ask('library/list', { view: { kind: 'feed', id } })
      if (next) throw new Error('This feed is too long to audit.')
      const rows = await window.ask('library/rows', { ids })
      const last = ids.length > 0 && (await window.ask('library/article', { id: ids[0] }))
      report.push({
        title,
        counted: counts.feeds[id] ?? 0,
        unread: rows.filter(({ read }) => !read).length,
        rows: rows.length,
        whole: !last || !!last.body,
      })
    }
    return report
  })

export const isStored = async (page, text) => (await inStore(page, 'getAll', undefined)).join().includes(text)

/** Age counts from last use, so the time for keeping is made as short as can be. Retention follows the launch. */
export async function relaunchKeepingNothing(app) {
  await app.page.goto(`${app.url}welcome.html`)
  const settings = JSON.parse(await inStore(app.page, 'get', 'settings'))
  await inStore(app.page, 'put', JSON.stringify({ ...settings, retentionDays: 1e-9 }), 'settings')
  await app.go()
}
