// Restores a large backup, saves the library again, and checks that nothing changed on the way.
import { readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { assertSameBackup, largeBackup } from '../../support/large-backup.js'
import { backUp, restore } from '../library/backups.js'
import { setStage } from '../library/stage.js'
import { ms, printTable } from '../report.js'

export async function run(articles = 100_000) {
  const size = Number(articles)
  if (!(size >= 100 && size % 100 === 0)) throw new Error('A size is a number of articles, in hundreds.')
  const stage = await setStage(0)
  try {
    const [given, file] = [largeBackup(size), join(stage.scratch, 'given.json')]
    await writeFile(file, JSON.stringify(given))
    const page = await stage.newProfile()
    const restored = await restore(stage, page, file)
    const saved = await backUp(stage, page)
    assertSameBackup(JSON.parse(await readFile(saved.file)), given)
    printTable(`${size} short articles, which came out as they went in`, [
      ['Restore', 'Backup'],
      [ms(restored), ms(saved.time)],
    ])
  } finally {
    await stage.close()
  }
}
