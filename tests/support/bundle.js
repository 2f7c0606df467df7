import { build } from 'vite'

/** Compiles a module with all that it imports into one ES module, for a browser or for Node. */
export async function bundle(entry, target) {
  const forNode = target === 'node'
  const result = await build({
    configFile: false,
    logLevel: 'silent',
    publicDir: false,
    ssr: { noExternal: true },
    build: {
      write: false,
      minify: false,
      ...(forNode ? { ssr: entry } : { lib: { entry, formats: ['es'] } }),
      rolldownOptions: { output: { codeSplitting: false } },
    },
  })
  return [result].flat()[0].output[0].code
}
