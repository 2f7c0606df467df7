import { DevicesError } from '../errors/index.ts'
import type { Store, StoredFile } from './model.ts'

/** Whatever has this prefix is a check's file that could not be deleted, and may be. */
export const CHECK_PREFIX = 'check-'

/** Tries list, write, read and delete, and gives the files that were there. A failure names its `step` among its values. */
export async function checkStore(store: Store): Promise<StoredFile[]> {
  const files = await store.list()
  const written = crypto.getRandomValues(new Uint8Array(64))
  const name = CHECK_PREFIX + new Uint32Array(written.buffer, 0, 2).join('-')
  await store.put(name, written)
  try {
    if ((await store.get(name))?.join() !== written.join())
      throw new DevicesError('altered', { step: 'read' })
  } catch (thrown) {
    // The first failure is the one to tell.
    await store.delete(name).catch(() => {})
    throw thrown
  }
  await store.delete(name)
  return files.filter((file) => !file.name.startsWith(CHECK_PREFIX))
}
