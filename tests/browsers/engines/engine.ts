/** One tab of a real browser: the little that has to be done differently in each. Input is the browser's own. */
export interface Engine {
  version: string
  goto(url: string): Promise<void>
  /** Evaluates an expression in the page, waits for it, and gives its value, which must be JSON. */
  evaluate(expression: string): Promise<unknown>
  click(x: number, y: number): Promise<void>
  type(text: string): Promise<void>
  press(key: string): Promise<void>
  /** Chooses a file in the input that the expression gives. */
  upload(expression: string, path: string): Promise<void>
  resize(width: number, height: number): Promise<void>
  screenshot(): Promise<Uint8Array>
  close(): Promise<void>
}

export interface Surroundings {
  /** An empty folder for all that the browser writes. */
  home: string
  /** The port of the proxy that keeps it on loopback. */
  gate: number
}
