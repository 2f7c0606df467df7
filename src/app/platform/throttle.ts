/** Runs a task at once, then never sooner than `pauseMs` after its last run ended, and always after the last call. */
export function throttle(task: () => Promise<unknown>, pauseMs: number): () => void {
  let running = false
  let wanted = false
  async function run(): Promise<void> {
    running = true
    while (wanted) {
      wanted = false
      await task()
      await new Promise((resolve) => setTimeout(resolve, pauseMs))
    }
    running = false
  }
  return () => {
    wanted = true
    if (!running) void run()
  }
}
