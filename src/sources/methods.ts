import type { Library } from '../library/index.ts'
import type { RestoreRequest } from './backup/choices.ts'
import type { Progress } from './backup/restore.ts'
import type { KeepRequest } from './import/keep.ts'
import type { Check } from './refresh/checks.ts'
import type { Delivery, Intake } from './refresh/intake.ts'
import type { OverlapRequest } from './refresh/overlap.ts'

/** The library's own methods, with those by which the page brings it articles and takes them out. Each source loads when first used. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- this table defines the type
export function libraryMethods(library: Library) {
  let opening: Promise<Intake> | undefined
  let restoring: Progress | undefined
  const intake = (): Promise<Intake> =>
    (opening ??= import('./refresh/intake.ts').then(({ Intake }) => new Intake(library)))

  return {
    ...library.methods,
    async launch(...request: Parameters<Library['methods']['launch']>) {
      const launched = await library.methods.launch(...request)
      // A default feed that was only now subscribed is about to be delivered, and the first screen waits for it.
      if (launched.subscribed) intake().catch(() => {})
      return launched
    },

    deliver: async (delivery: Delivery) => (await intake()).deliver(delivery),
    record: async (check: Omit<Check, 'parsed'>) => (await intake()).record(check),
    overlap: (page: OverlapRequest) =>
      library.transact(async (transaction) =>
        (await import('./refresh/overlap.ts')).overlap(transaction, page),
      ),
    isRefreshing: async () => !!(await opening)?.busy || !!restoring,

    keep: (request: KeepRequest) =>
      library.transact(async (transaction) => (await import('./import/keep.ts')).keep(transaction, request)),
    exportStarred: async ({ title }: { title: string }) =>
      (await import('./import/export.ts')).exportStarred(library, title),

    backup: async ({ welcomeUrl }: { welcomeUrl: string }) =>
      (await import('./backup/write.ts')).writeBackup(library, welcomeUrl),
    async restore(request: RestoreRequest) {
      const progress = (restoring = { share: 0 })
      try {
        return await (await import('./backup/restore.ts')).restoreBackup(library, request, progress)
      } finally {
        if (restoring === progress) restoring = undefined
      }
    },
    restoreProgress: async () => restoring?.share ?? 1,
    cancelRestore: async () => void (restoring && (restoring.cancelled = true)),
  }
}
