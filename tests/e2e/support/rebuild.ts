import { readdir, readFile, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'

/** Turns a build into a later one. As in a real release, every file with a hash in its name gets a new name. */
export async function rebuild(root) {
  const assets = await readdir(join(root, 'assets'))
  const renamed = (text) =>
    assets.reduce((text, name) => text.replaceAll(name, name.replace(/\.\w+$/, '2$&')), text)
  for (const file of ['index.html', 'sw.js', ...assets.map((name) => `assets/${name}`)]) {
    const text = await readFile(join(root, file), 'latin1')
    await rm(join(root, file))
    await writeFile(join(root, renamed(file)), renamed(text).replace(/"revision":"/g, '$&2'), 'latin1')
  }
}
