import { once } from 'node:events'

const LONG_MS = 50

/** Runs an activity, and gives what it gave with the CPU time in milliseconds of each task of the page's main thread. */
async function traced(page, activity) {
  const session = await page.context().newCDPSession(page)
  const events = []
  session.on('Tracing.dataCollected', ({ value }) => events.push(value))
  await session.send('Tracing.start', {
    traceConfig: { includedCategories: ['disabled-by-default-devtools.timeline'], excludedCategories: ['*'] },
  })
  const result = await activity()
  await Promise.all([once(session, 'Tracing.tracingComplete'), session.send('Tracing.end')])
  await session.detach()
  const all = events.flat()
  const threadOf = ({ pid, tid }) => `${pid} ${tid}`
  const main = new Set(all.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf))
  const tasks = all.filter((event) => event.name === 'RunTask' && event.tdur && main.has(threadOf(event)))
  if (tasks.length === 0) throw new Error('The browser reported no CPU time for the main thread.')
  return { result, tasks: tasks.map(({ tdur }) => tdur / 1000) }
}

/** Counts by CPU time, so that waiting for a core is left out. The activity gives its number of steps. */
export async function longTasksIn(page, activity) {
  const { result: steps, tasks } = await traced(page, activity)
  const longest = Math.round(tasks.reduce((most, task) => Math.max(most, task)))
  return `${tasks.filter((task) => task > LONG_MS).length} in ${steps} steps, the longest task ${longest} ms`
}
