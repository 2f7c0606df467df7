import { expect } from '@playwright/test'
import type { Engine } from '../engines/engine.ts'
import { INSTALL } from './in-page.ts'

const asJson = (value) =>
  JSON.stringify(value, (_, part) => (part instanceof RegExp ? { source: part.source } : part))

export const eventually = (look, message?) => expect.poll(look, { message, intervals: [30, 100, 200] })

/** Finds what is on the screen by role and name, and acts on it, in the same way in every engine. */
export function tabOf(engine: Engine) {
  async function evaluate(expression) {
    const ask = () => engine.evaluate(`(async () => window.journey ? [await ${expression}] : null)()`)
    return ((await ask()) ?? (await engine.evaluate(INSTALL), await ask()))[0]
  }
  const run = (work, ...given) => evaluate(`(${work})(...${asJson(given)})`)

  function locator(path) {
    const found = `journey.find(${asJson(path)})`
    const name = path.map(([, ...given]) => given.join(' ')).join(' > ')
    const further =
      (query) =>
      (...given) =>
        locator([...path, [query, ...given]])
    const self = {
      role: further('role'),
      label: further('label'),
      text: further('text'),
      title: further('title'),
      css: further('css'),
      /** Only those that hold an element of this title. */
      holding: further('holding'),

      /** Gives what a function, run in the page, makes of each element. */
      map: (work) => evaluate(`${found}.map(${work})`),
      count: () => evaluate(`${found}.length`),
      texts: () => self.map((element) => element.innerText.replace(/\s+/g, ' ').trim()),

      appears: () => eventually(self.count, name).toBeGreaterThan(0),
      goes: () => eventually(self.texts, name).toEqual([]),
      reads: (texts) => eventually(self.texts, name).toEqual(texts),
      says: (text) => eventually(async () => (await self.texts()).join('\n'), name).toMatch(text),
      has: (attribute, value) =>
        eventually(() => evaluate(`${found}[0]?.getAttribute(${asJson(attribute)})`), name).toBe(value),

      async click() {
        async function attempt() {
          const point = await evaluate(`${found}.slice(0, 1).map(journey.aim)[0]`)
          if (!point) return 'out of reach'
          await engine.click(...point)
          await eventually(() => evaluate('journey.click'), `the click on ${name} arrives`).toBeTruthy()
          return evaluate('journey.click')
        }
        await eventually(attempt, `${name} can be clicked`).toBe('hit')
      },
      async fill(text) {
        await self.click()
        await evaluate(`${found}[0].select()`)
        await engine.type(text)
      },
      async upload(file) {
        await self.appears()
        await engine.upload(`${found}[0]`, file)
      },
      /** Presses it, and gives the text of the file that the page saves. */
      async download() {
        await self.click()
        await eventually(() => evaluate('journey.saved.length'), `${name} saves a file`).toBe(1)
        return evaluate('journey.saved.pop().text()')
      },
    }
    return self
  }

  return { screen: locator([]), run, takeErrors: () => evaluate('journey.errors.splice(0)') }
}
