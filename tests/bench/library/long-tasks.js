import { once } from 'node:events'

const LONG_MS = 50
const CATEGORIES = ['devtools.timeline', 'disabled-by-default-devtools.timeline']

/** Runs an activity, and gives what it gave with the CPU time in milliseconds of each task of the page's main thread. */
async function traced(page, activity) {
  const session = await page.context().newCDPSession(page)
  const events = []
  session.on('Tracing.dataCollected', ({ value }) => events.push(value))
  await session.send('Tracing.start', {
    traceConfig: { includedCategories: CATEGORIES, excludedCategories: ['*'] },
  })
  const result = await activity()
  await Promise.all([once(session, 'Tracing.tracingComplete'), session.send('Tracing.end')])
  await session.detach()
  const all = events.flat()
  const threadOf = ({ pid, tid }) => `${pid} ${tid}`
  const main = new Set(all.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf))
  const named = (name) =>
    all.filter((event) => event.name === name && event.tdur && main.has(threadOf(event)))
  const [tasks, collections] = [named('RunTask'), named('MajorGC')]
  if (tasks.length === 0) throw new Error('The browser reported no CPU time for the main thread.')
  const collecting = ({ ts, dur }) =>
    collections.reduce((sum, each) => sum + (each.ts >= ts && each.ts < ts + dur ? each.tdur : 0), 0)
  return {
    result,
    tasks: tasks.map((task) => ({ whole: task.tdur / 1000, own: (task.tdur - collecting(task)) / 1000 })),
  }
}

/** Counts by CPU time, so that waiting for a core is left out. The activity gives its number of steps. */
export async function longTasksIn(page, activity) {
  const { result: steps, tasks } = await traced(page, activity)
  const [whole, own] = ['whole', 'own'].map((part) => {
    const longest = Math.round(tasks.reduce((most, task) => Math.max(most, task[part]), 0))
    return `${tasks.filter((task) => task[part] > LONG_MS).length} (longest ${longest} ms)`
  })
  return `${whole} in ${steps} steps; ${own} without garbage collection`
}
