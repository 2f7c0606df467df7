import { FetchFailure, netProblem } from './failure.ts'
import type { Login } from './model.ts'

/** A password that breaks its address, as by holding a slash or a space, is caught too. */
const LOGIN = /((?:https?|feed|rss|itpc|pcast|podcast):\/\/)(?:[^/?#\s]*|[^/?#:\s[]*:(?!\d+[/?#]).*)@/gi
/** "user:password@host", typed without a scheme. */
const BARE_LOGIN = /^(?!mailto:|acct:|xmpp:)[^/?#:\s]+:(?!\/\/|https?:|\d+[/?#])\S*@/i

/** Any text, with the user name and password taken out of the address in it. */
export const withoutLogin = (text: string): string => text.replace(LOGIN, '$1').replace(BARE_LOGIN, '')

function parse(address: string): URL {
  const url = URL.canParse(address) ? new URL(address) : undefined
  if (url && /^https?:$/.test(url.protocol) && !/[%\s]/.test(url.host)) return url
  const shown = withoutLogin(address)
  const code = shown === address ? 'net.notAnAddress' : 'net.notAnAddressWithLogin'
  throw new FetchFailure('bad-address', netProblem(code, { address: shown }))
}

/** Gives the address in its standard spelling, or says why it cannot be fetched. */
export function checkAddress(address: string): string {
  const url = parse(address)
  if (url.username || url.password) {
    throw new FetchFailure('bad-address', netProblem('net.loginInAddress'))
  }
  url.hash = ''
  return url.href
}

function readTyped(typed: string): URL[] {
  const text = typed
    .trim()
    .replace(/^[<"'“]|[>"'”]$/g, '')
    .replace(/^(web\+)?(feed|rss|itpc|pcast|podcast):(\/\/|(?=https?:))/i, '')
    .replace(/^(web\+)?(feed|rss|itpc|pcast|podcast):(?![^/]*@)/i, '')
  // In "localhost:8080/feed" and "me:secret@host", what looks like a scheme is none.
  if (/^[a-z][\w+.-]*:(?!\d+([/?#]|$))/i.test(text) && !BARE_LOGIN.test(text)) return [parse(text)]
  const bare = text.replace(/^\/\//, '')
  if (!URL.canParse(`https://${bare}`) || /^[^/]*\s/.test(bare)) return [parse(text)]
  return [parse(`https://${bare}`), parse(`http://${bare}`)]
}

/** The addresses that typed text may mean, best first: without a scheme, https and then http. They hold no login. */
export function addressesFor(typed: string): string[] {
  return readTyped(typed).map((url) => Object.assign(url, { username: '', password: '', hash: '' }).href)
}

/** The `user:password@` of a typed address, for the first address that it may mean. */
export function loginIn(typed: string): Login | undefined {
  const { origin, username, password } = readTyped(typed)[0]!
  if (username || password) return { origin, user: unescaped(username), password: unescaped(password) }
}

/** A lone % stands for itself. */
const unescaped = (text: string): string =>
  text.replace(/(%[\da-f]{2})+/gi, (run) =>
    new TextDecoder().decode(Uint8Array.from(run.slice(1).split('%'), (hex) => parseInt(hex, 16))),
  )
