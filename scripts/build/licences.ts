import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Plugin, Rolldown } from 'vite'

const PACKAGE = /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/
const NOTICE_FILE = /^(licen[cs]e|copying|notice)/i

/** The folders of the packages whose code, styles or fonts are in these files. */
export function packagesIn(files: (Rolldown.OutputChunk | Rolldown.OutputAsset)[]): string[] {
  const sources = files.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : file.originalFileNames))
  return sources.flatMap((id) => PACKAGE.exec(id.replace('\0', ''))?.[0] ?? []).map((path) => resolve(path))
}

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8').trim()
  const { name, version, license, author } = JSON.parse(read('package.json'))
  const texts = readdirSync(folder)
    .filter((file) => NOTICE_FILE.test(file))
    .map(read)
  if (texts.length === 0 && !license) throw new Error(`${name} is bundled, but states no licence.`)
  if (texts.length === 0) texts.push(`By ${author?.name ?? author ?? 'its authors'}. It has no licence file.`)
  return [`${name} ${version}${license ? ` (${license})` : ''}`, ...texts].join('\n\n')
}

export const noticesOf = (folders: Iterable<string>): string =>
  [...new Set([...folders].map(noticeOf))].sort().join(`\n\n${'-'.repeat(78)}\n\n`)

// The page, each worker and the service worker are built apart.
const bundled = new Set<string>()

export const noteBundled = (): Plugin => ({
  name: 'tidings:note-bundled',
  generateBundle: (_, bundle) => packagesIn(Object.values(bundle)).forEach((folder) => bundled.add(folder)),
})

/** Writes licences.txt, last of all, when the service worker has been built too. */
export function licences(): Plugin {
  let folder: string | undefined
  return {
    ...noteBundled(),
    name: 'tidings:licences',
    writeBundle: ({ dir }) => void (folder = dir),
    closeBundle: {
      order: 'post',
      sequential: true,
      handler() {
        // With the byte order mark, a host that names no character set shows the authors' names rightly.
        const text = `\ufeffTidings includes the following libraries and fonts.\n\n${noticesOf(bundled)}\n`
        if (folder) writeFileSync(join(folder, 'licences.txt'), text)
      },
    },
  }
}
