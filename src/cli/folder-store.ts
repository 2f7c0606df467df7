/// <reference types="node" />
import { randomUUID } from 'node:crypto'
import { mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { Store } from '../library/index.ts'

const [INDEX, LOCK, RECORD] = ['index.json', 'lock', '.record']
/** It holds the key to the storage. */
const PRIVATE = { mode: 0o600 }

const textOf = (path: string): Promise<string | undefined> => readFile(path, 'utf8').catch(() => undefined)

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0)
  } catch {
    return false
  }
}

/** An index that cannot be read is an empty library, which the next sync fills again. */
async function readIndex(folder: string): Promise<Map<string, string>> {
  try {
    return new Map(JSON.parse((await textOf(join(folder, INDEX))) ?? '[]'))
  } catch {
    return new Map()
  }
}

/**
 * The library in a folder. Each record is a file that is never written twice, and renaming the index into place
 * commits them together. Gives nothing while another process has the folder.
 */
export async function openFolder(folder: string): Promise<(Store & { close(): Promise<void> }) | undefined> {
  const at = (name: string): string => join(folder, name)
  await mkdir(folder, { recursive: true, mode: 0o700 })
  const holder = await textOf(at(LOCK))
  if (holder !== undefined && !isRunning(Number(holder))) await rm(at(LOCK), { force: true })
  try {
    await writeFile(at(LOCK), String(process.pid), { ...PRIVATE, flag: 'wx' })
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return undefined
    throw error
  }

  let index = await readIndex(folder)
  const [present, used] = [new Set(await readdir(folder)), new Set(index.values())]
  if ([...used].some((name) => !present.has(name))) index = new Map()
  for (const name of present)
    if (name.endsWith(RECORD) && !(index.size > 0 && used.has(name))) await rm(at(name))

  async function read(keys: string[]): Promise<unknown[]> {
    const values: unknown[] = []
    // One at a time: a thousand at once would pass the limit on open files.
    for (const key of keys) values.push(index.has(key) ? await textOf(at(index.get(key)!)) : undefined)
    return values
  }
  const keys = (prefix: string): string[] => [...index.keys()].filter((key) => key.startsWith(prefix))

  return {
    read,
    keys: async (prefix) => keys(prefix),
    async scan(prefix) {
      const found = keys(prefix)
      return (await read(found)).map((value, i) => [found[i]!, value])
    },
    // No guard can fail while this process alone has the folder.
    async write(writes) {
      const [before, next] = [index, new Map(index)]
      for (const [key, text] of writes) {
        if (text === undefined) next.delete(key)
        else await writeFile(at(next.set(key, randomUUID() + RECORD).get(key)!), text, PRIVATE)
      }
      await writeFile(at(`${INDEX}.new`), JSON.stringify([...next]), PRIVATE)
      await rename(at(`${INDEX}.new`), at(INDEX))
      index = next
      for (const key of writes.keys()) if (before.has(key)) await rm(at(before.get(key)!), { force: true })
      return true
    },
    close: () => rm(at(LOCK), { force: true }),
  }
}
