import { fileURLToPath } from 'node:url'
import { ensureDependencies } from './dependencies.js'

/**
 * Imports a module of src/. Node 20 cannot run TypeScript, so it is compiled in memory.
 * @param {string} path
 */
export async function load(path) {
  ensureDependencies()
  const { build } = await import('vite')
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    publicDir: false,
    ssr: { noExternal: true },
    build: { ssr: fileURLToPath(new URL(`../src/${path}`, import.meta.url)), write: false },
  })
  return import(`data:text/javascript;base64,${Buffer.from(output[0].code).toString('base64')}`)
}
