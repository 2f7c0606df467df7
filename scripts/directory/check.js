const ORIGIN = 'https://tidings.example'
const A_YEAR = 365 * 86_400_000
const AT_ONCE = 4

const ask = (url) =>
  fetch(url, {
    headers: { Origin: ORIGIN, 'User-Agent': 'Tidings (checking its feed directory)' },
    signal: AbortSignal.timeout(30_000),
  })

const isOpen = ({ ok, headers }) => ok && ['*', ORIGIN].includes(headers.get('access-control-allow-origin'))

async function reachOf(response, { url, reach }) {
  if (isOpen(response)) return 'open'
  const { hostname } = new URL(url)
  if (hostname.endsWith('.wordpress.com')) return 'wordpress'
  const linked = /<([^>]+)>;\s*rel="https:\/\/api\.w\.org\/"/.exec(response.headers.get('link') ?? '')?.[1]
  if (!linked && reach !== 'wordpress') return 'closed'
  const root = linked ?? new URL('/wp-json/', url).href
  const api = await ask(`${root}wp/v2/posts`).catch(() => undefined)
  await api?.body?.cancel()
  return api && isOpen(api) ? 'wordpress' : 'closed'
}

/** What is wrong with one entry. Only a `dead` one fails the check. */
async function checkFeed(entry, parseFeed) {
  const { url, reach } = entry
  try {
    const response = await ask(url)
    const bytes = new Uint8Array(await response.arrayBuffer())
    if (!response.ok) return { dead: true, notes: [`HTTP ${response.status}`] }
    const { items } = parseFeed(bytes, {
      url,
      contentType: response.headers.get('content-type') ?? undefined,
    })
    const newest = items.reduce((time, { published = 0 }) => Math.max(time, published), 0)
    const found = await reachOf(response, entry)
    const notes = [
      items.length === 0 && 'no articles',
      newest > 0 && Date.now() - newest > A_YEAR && `nothing new since ${new Date(newest).getUTCFullYear()}`,
      response.redirected && `leads to ${response.url}`,
      found !== reach && `is ${found}, not ${reach}`,
    ]
    return { dead: false, notes: notes.filter(Boolean) }
  } catch (error) {
    return { dead: true, notes: [error.cause?.code ?? error.message] }
  }
}

/** Fetches each entry as a page would, prints a line for each that needs a look, and throws if any is dead. */
export async function checkDirectory(entries, parseFeed, log) {
  const waiting = entries.values()
  let dead = 0
  async function work() {
    for (const entry of waiting) {
      const result = await checkFeed(entry, parseFeed)
      if (result.dead) dead++
      if (result.notes.length > 0)
        log(`${result.dead ? 'dead' : 'note'}  ${entry.url}: ${result.notes.join('; ')}`)
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work))
  if (dead > 0) throw new Error(`${dead} of ${entries.length} could not be read.`)
  log(`All ${entries.length} could be read.`)
}
