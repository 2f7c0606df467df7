// Runs in a page, on its real IndexedDB. No test can put a phone to sleep, so the ways in which a connection
// then dies are made to happen, at each transaction of a change in turn.
import { openIndexedDb, openLibrary } from '../../../src/library/index.ts'
import { testLibrary } from '../../support/library.ts'

const { transaction: begin } = IDBDatabase.prototype
const lost = () => new DOMException('Connection to Indexed Database server lost.', 'UnknownError')
const ignore = (target, handler) => Object.defineProperty(target, handler, { set() {} })

/** Each takes the place of `IDBDatabase.transaction` once. */
const DEATHS = {
  /** `close()` fires no `close` event. */
  closed(database, start) {
    database.close()
    return start()
  },
  refused() {
    throw lost()
  },
  aborted(_, start) {
    const transaction = Object.assign(start(), { commit() {} })
    queueMicrotask(() => transaction.abort())
    return transaction
  },
  /** The write is stored, and is reported as failed. */
  unacknowledged(_, start) {
    const transaction = ignore(start(), 'oncomplete')
    transaction.addEventListener('complete', () => transaction.onabort?.())
    return transaction
  },
}

/** Gives what the work gives, and whether it came as far as the transaction that dies. */
async function dyingAt(dies, death, work) {
  let [count, struck] = [0, false]
  IDBDatabase.prototype.transaction = function (...given) {
    const start = () => begin.apply(this, given)
    if (!dies(count++)) return start()
    struck = true
    return death(this, start)
  }
  try {
    return { outcome: await work().catch(({ message }) => message), struck }
  } finally {
    IDBDatabase.prototype.transaction = begin
  }
}

async function stocked() {
  const store = openIndexedDb()
  await store.write(new Map((await store.keys('')).map((key) => [key, undefined])))
  const stock = testLibrary(store)
  await stock.publish('Harbour', ['Tides'])
  const id = await stock.idOf('Tides')
  return { store, id, isStarred: async () => (await stock.library.rows({ ids: [id] }))[0].starred }
}

/** How often a connection died under a toggled star, and the times that the star was not toggled exactly once. */
export async function toggleThroughDeaths() {
  const { id, isStarred } = await stocked()
  const report = { deaths: 0, wrong: [] }
  for (const exclusive of [undefined, (work) => navigator.locks.request('test', work)]) {
    const library = openLibrary({ store: openIndexedDb(), now: Date.now, exclusive }, () => {}).methods
    for (const [name, death] of Object.entries(DEATHS)) {
      for (let nth = 0, struck = true; struck; nth++) {
        const before = await isStarred()
        const toggle = () => library.toggle({ id, flag: 'starred' })
        const result = await dyingAt((count) => count === nth, death, toggle)
        struck = result.struck
        if (struck) report.deaths++
        if (typeof result.outcome === 'string' || (await isStarred()) === before)
          report.wrong.push(`${name} at ${nth}, ${exclusive ? 'with' : 'without'} a lock: ${result.outcome}`)
      }
    }
  }
  return report
}

/** What is read through a connection that has stopped answering. */
export async function readThroughSilence() {
  const store = openIndexedDb()
  await store.write(new Map([['word', '"heard"']]))
  const silent = (db) => ({ objectStore: () => ({ transaction: { db }, get: () => ({}) }) })
  return (
    await dyingAt(
      (count) => count === 0,
      silent,
      () => store.read(['word']),
    )
  ).outcome
}

/** What is stored after the site's data is cleared in the middle of a write. */
export async function writeThroughClearing() {
  const { store } = await stocked()
  const cleared = (database) => {
    begin.call(database, 'library', 'readwrite').objectStore('library').clear()
    throw lost()
  }
  const write = () => store.write(new Map([['head', '{}']]))
  const { outcome } = await dyingAt((count) => count === 0, cleared, write)
  return { written: outcome, keys: await store.keys('') }
}

/** What the person is told while no connection can be had, and whether a write works once one can. */
export async function outlastAnOutage() {
  const { store } = await stocked()
  const write = () => store.write(new Map([['word', '"kept"']]))
  const problem = () => write().catch(({ code, values }) => ({ code, cause: values.cause }))
  const { outcome } = await dyingAt(() => true, DEATHS.refused, problem)
  return { told: outcome, afterwards: await write() }
}
