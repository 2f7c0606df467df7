// The part of a userscript manager's API that is used, in the shape that all of them share.

export interface ManagerReply {
  status: number
  /** An ArrayBuffer, or a list of numbers. */
  response?: ArrayBuffer | null
  responseHeaders?: string
  finalUrl?: string
  /** What Userscripts for Safari calls the final address. */
  responseURL?: string
}

export interface ManagerRequest {
  method: 'GET'
  url: string
  headers: Record<string, string>
  responseType: 'arraybuffer'
  /** Asks that no cookies be sent. Not every manager obeys. */
  anonymous: true
  /** Left out, each would be the word "undefined" in Userscripts for Safari. A login goes in the headers. */
  user: ''
  password: ''
  overrideMimeType: ''
  timeout: number
  onprogress(event: { loaded?: number; total?: number }): void
  onload(reply: ManagerReply): void
  onerror(): void
  ontimeout(): void
}

/** Gives a way to abort, a promise, both or nothing. */
export type Manager = (
  request: ManagerRequest,
) => { abort?(): void; catch?(handler: () => void): unknown } | void

declare const GM: { xmlHttpRequest: Manager }
declare const GM_xmlhttpRequest: Manager | undefined

export const manager: Manager = (request) =>
  typeof GM_xmlhttpRequest === 'function' ? GM_xmlhttpRequest(request) : GM.xmlHttpRequest(request)
