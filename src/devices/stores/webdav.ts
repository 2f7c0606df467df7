import type { DevicesError } from '../errors/index.ts'
import { unescaped } from './address.ts'
import { Http, isPage, type Call, type Reply, type Step } from './http.ts'
import {
  fileAddress,
  FOLDER,
  inOrder,
  type OpenStore,
  type StoreNetwork,
  type StoreSettings,
} from './model.ts'
import { allIn, readXml, textIn } from './xml.ts'

const utf8 = new TextEncoder()
const PROPERTIES = utf8.encode(
  '<?xml version="1.0" encoding="utf-8"?><propfind xmlns="DAV:"><prop><resourcetype/><getcontentlength/></prop></propfind>',
)

export function openWebDav(settings: StoreSettings, network: StoreNetwork): OpenStore {
  const http = new Http(network, settings)
  const { address, user, secret } = settings
  const login: Record<string, string> =
    user || secret
      ? { Authorization: `Basic ${btoa(String.fromCharCode(...utf8.encode(`${user}:${secret}`)))}` }
      : {}
  const send = (call: Call & { headers?: Record<string, string> }): Promise<Reply> =>
    http.send({ ...call, headers: { ...login, ...call.headers } })

  function refusal(reply: Reply, step: Step): DevicesError {
    if (step === 'list' && (reply.ok || [400, 405, 501].includes(reply.status)))
      return http.failure(reply.ok && isPage(reply) ? 'web-page' : 'not-webdav', step)
    // A server that is set to read only allows no such method.
    if (reply.status === 405) return http.failure('permission', step)
    if (reply.status === 404 || reply.status === 409) return http.failure('no-folder', step)
    return http.refusal(reply, step, textIn(readXml(reply.body).root, 'message'))
  }

  /** Makes the person's folder too, but no more: a longer way that is missing is a mistyped address. */
  async function makeFolder(): Promise<void> {
    const make = (url: string): Promise<Reply> => send({ step: 'write', method: 'MKCOL', url })
    if ((await make(address + FOLDER)).status !== 409) return
    await make(address)
    await make(address + FOLDER)
  }

  return {
    settings,
    async list() {
      const headers = { Depth: '1', 'Content-Type': 'application/xml; charset=utf-8' }
      const reply = await send({
        step: 'list',
        method: 'PROPFIND',
        url: address + FOLDER,
        headers,
        body: PROPERTIES,
      })
      if (reply.status === 404) return []
      const { root, whole } = readXml(reply.body)
      if (!reply.ok || root?.name !== 'multistatus') throw refusal(reply, 'list')
      if (!whole) throw http.failure('bad-reply', 'list')
      const sizes = new Map<string, number>()
      for (const entry of allIn(root, 'response')) {
        // Behind a proxy the path may differ from the one asked for, so only its end is read.
        const name = unescaped(textIn(entry, 'href').replace(/^.*\//, ''))
        if (allIn(entry, 'collection').length === 0)
          sizes.set(name, Number(textIn(entry, 'getcontentlength')) || 0)
      }
      return inOrder(sizes)
    },
    async get(name) {
      const reply = await send({ step: 'read', method: 'GET', url: fileAddress(settings, name) })
      if (reply.ok) return reply.body
      if (reply.status !== 404) throw refusal(reply, 'read')
    },
    async put(name, body) {
      const headers = { 'Content-Type': 'application/octet-stream' }
      const call = { step: 'write', method: 'PUT', url: fileAddress(settings, name), headers, body } as const
      let reply = await send(call)
      // The standard's answer for a missing folder is 409, but servers also give 403, 404 and 500.
      if ([403, 404, 409, 500].includes(reply.status)) reply = await makeFolder().then(() => send(call))
      if (!reply.ok) throw refusal(reply, 'write')
    },
    async delete(name) {
      const reply = await send({ step: 'delete', method: 'DELETE', url: fileAddress(settings, name) })
      if (!reply.ok && reply.status !== 404) throw refusal(reply, 'delete')
    },
  }
}
