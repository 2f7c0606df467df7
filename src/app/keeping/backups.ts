import type { Restored } from '../../sources/backup/choices.ts'
import { askToPersist } from '../platform/persistence.ts'
import type { Platform } from '../platform/platform.ts'
import type { WorkerClient } from '../platform/worker.ts'

interface BackupParts {
  worker: WorkerClient
  platform: Pick<Platform, 'welcomeUrl' | 'window'>
}

const PROGRESS_MS = 250

export const writeBackup = ({ worker, platform }: BackupParts): Promise<Blob> =>
  worker.call('library/backup', { welcomeUrl: platform.welcomeUrl })

/** `onProgress` is given the share that is done, until the restore ends. */
export async function restoreBackup(
  parts: BackupParts,
  file: Blob,
  revive: boolean,
  onProgress: (share: number) => void,
): Promise<Restored> {
  const { worker, platform } = parts
  let ended = false
  const report = (share: number): unknown => ended || onProgress(share)
  const watching = setInterval(
    () => worker.call('library/restoreProgress').then(report, () => {}),
    PROGRESS_MS,
  )
  void askToPersist(parts)
  try {
    return await worker.call('library/restore', { file, welcomeUrl: platform.welcomeUrl, revive })
  } finally {
    ended = true
    clearInterval(watching)
  }
}

export const cancelRestore = ({ worker }: BackupParts): Promise<unknown> =>
  worker.call('library/cancelRestore')
