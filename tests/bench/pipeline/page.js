import { connect } from '../../../src/rpc/index.ts'

/** Fetches as the floor does, and hands each reply to the worker. */
export async function takeIn({ urls, index }) {
  const worker = connect(new Worker('worker.js', { type: 'module' }))
  let articles = 0
  const start = performance.now()
  async function work() {
    for (let url; (url = urls.pop());) {
      const buffer = await (await fetch(url, { cache: 'no-cache', credentials: 'omit' })).arrayBuffer()
      const delivery = { bytes: new Uint8Array(buffer), url, index }
      const stored = await worker.call('deliver', delivery, { transfer: [buffer] })
      articles += stored
    }
  }
  await Promise.all(Array.from({ length: 16 }, work))
  await worker.call('finish')
  return { time: performance.now() - start, articles }
}
