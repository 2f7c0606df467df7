import { openIndexedDb } from '../../../src/library/index.ts'
import { checkAgainstModel } from '../../library/model.ts'

const store = openIndexedDb()

async function emptyStore() {
  await store.write(new Map((await store.keys('')).map((key) => [key, undefined])))
  return store
}

export const check = (runs) => checkAgainstModel(emptyStore, runs)
