// The table of HTML's named entities is an eighth of the first screen's budget, and the welcome feed has
// no use for it. In the worker's bundle this module stands in for `entities/decode` (see vite.config.ts),
// and loads the real one when a call first turns out to need it.

type Table = typeof import('./entity-table-whole.ts')

const NOT_LOADED = new Error('The table of entities is not loaded yet.')
let table: Table | undefined

function loaded(): Table {
  if (!table) throw NOT_LOADED
  return table
}

export const decodeHTML = (text: string): string => loaded().decodeHTML(text)
export const decodeHTMLStrict = (text: string): string => loaded().decodeHTMLStrict(text)
export const replaceCodePoint = (code: number): number => loaded().replaceCodePoint(code)

async function load(): Promise<void> {
  table ??= await import('./entity-table-whole.ts')
}

/**
 * Makes each method start again once the table is there. That is safe for a method whose one
 * transaction is rolled back; those named in `unrepeatable` load it before they begin.
 */
export function withEntityTable<Methods extends Record<string, (params: never) => unknown>>(
  methods: Methods,
  unrepeatable: (keyof Methods)[],
): Methods {
  const wrapped = Object.entries(methods).map(([name, method]) => [
    name,
    async (params: never) => {
      if (unrepeatable.includes(name)) await load()
      try {
        return await method(params)
      } catch (error) {
        if (error !== NOT_LOADED) throw error
        await load()
        return method(params)
      }
    },
  ])
  return Object.fromEntries(wrapped)
}
