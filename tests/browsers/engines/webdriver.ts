import { once } from 'node:events'
import { createServer } from 'node:net'

export async function freePort() {
  const server = createServer()
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}

/** Sends commands of the W3C WebDriver protocol. */
export const commandsTo = (address: string) => async (method: string, path: string, body?: object) => {
  const signal = AbortSignal.timeout(90_000)
  const response = await fetch(address + path, { method, body: body && JSON.stringify(body), signal })
  const { value } = await response.json()
  if (!response.ok) throw new Error(`WebDriver, ${path}: ${value.error}. ${value.message}`)
  return value
}

const KEYS = { Backspace: '\uE003', Tab: '\uE004', Enter: '\uE007', Escape: '\uE00C', ArrowDown: '\uE015' }

export const keystrokes = (keys: string[]) => ({
  type: 'key',
  id: 'keyboard',
  actions: keys.flatMap((key) => ['keyDown', 'keyUp'].map((type) => ({ type, value: KEYS[key] ?? key }))),
})

export const clickAt = (x: number, y: number) => ({
  type: 'pointer',
  id: 'mouse',
  actions: [
    { type: 'pointerMove', x, y },
    { type: 'pointerDown', button: 0 },
    { type: 'pointerUp', button: 0 },
  ],
})
