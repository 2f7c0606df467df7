/** Cuts every list in a reply down to its first `share`. Totals go with it only when nothing is left. */
function cut(reply, share) {
  const shorten = (list) => list.slice(0, Math.ceil(list.length * share))
  if (reply.status !== 200 || !/^[[{]/.test(reply.body)) return reply
  let value = JSON.parse(reply.body)
  if (Array.isArray(value)) value = shorten(value)
  for (const key of ['subscriptions', 'itemRefs', 'items', 'entries', 'entry_ids', 'unreadcounts'])
    if (value[key]) value[key] = shorten(value[key])
  if (share === 0 && value.total) value.total = 0
  return { ...reply, body: JSON.stringify(value) }
}

const failing = (status) => async (request, answer) => {
  const { headers } = await answer({ ...request, method: 'OPTIONS' })
  return request.method === 'OPTIONS' ? { status: 204, headers } : { status, headers, body: '' }
}

/** Each can be a fake server's `intercept`. */
export const FAULTS = {
  unreachable: async () => undefined,
  lostReply: async (request, answer) => void (await answer(request)),
  error500: failing(500),
  expiredLogin: failing(401),
  cutOff: async (request, answer) => {
    const reply = await answer(request)
    return { ...reply, body: reply.body.slice(0, reply.body.length >> 1) }
  },
  empty: async (request, answer) => cut(await answer(request), 0),
  partial: async (request, answer) => cut(await answer(request), 0.5),
}

/** The fault, for the first few requests whose method and address match. */
export function when(pattern, fault, times = Infinity) {
  return (request, answer) =>
    pattern.test(`${request.method} ${request.url.href}`) && times-- > 0
      ? fault(request, answer)
      : answer(request)
}
